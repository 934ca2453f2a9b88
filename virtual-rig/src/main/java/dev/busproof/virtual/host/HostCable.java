package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.SerialLink;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The USB or serial cable between the tester and a simulated device. What comes while the tester does not listen is lost. */
public final class HostCable {
    private static final int BAUD = 19_200;
    private static final Duration LATENCY = Duration.ofMillis(1);

    private Consumer<Octets> device = octets -> {};
    private Consumer<Boolean> hostSensor = present -> {};
    private @Nullable Consumer<Octets> host;
    private boolean plugged = true;

    public void plugIn(Consumer<Octets> receiver) {
        device = receiver;
    }

    /** @param sensor told whether a host has the port open, as DTR shows it */
    public void watch(Consumer<Boolean> sensor) {
        hostSensor = sensor;
    }

    public void setPlugged(boolean in) {
        plugged = in;
        hostSensor.accept(plugged && host != null);
    }

    public void toHost(Octets octets) {
        if (plugged && host != null) {
            host.accept(octets);
        }
    }

    public SerialLink open(Scheduler scheduler, Consumer<Arrival> arrivals) {
        var link = new SerialLink() {
            @Override
            public void send(Octets octets) {
                if (plugged) {
                    scheduler.after(LATENCY, () -> device.accept(octets));
                }
            }

            @Override
            public int baud() {
                return BAUD;
            }

            @Override
            public void confirmWorking() {}

            @Override
            public void close() {
                host = null;
                hostSensor.accept(false);
            }
        };
        host = octets -> arrivals.accept(new Arrival.Data(link, scheduler.now(), null, octets));
        hostSensor.accept(plugged);
        return link;
    }
}
