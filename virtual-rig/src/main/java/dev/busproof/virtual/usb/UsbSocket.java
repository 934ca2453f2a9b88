package dev.busproof.virtual.usb;

import dev.busproof.codec.Octets;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.HostLink;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.Consumer;

/** The USB cable between the tester and a simulated device. Reports are lost while the tester does not listen. */
public final class UsbSocket {
    private Consumer<Octets> device = report -> {};
    private Consumer<Octets> host = report -> {};

    public void plugIn(Consumer<Octets> receiver) {
        device = receiver;
    }

    public void toHost(Octets report) {
        host.accept(report);
    }

    public HostLink open(Scheduler scheduler, Consumer<Arrival> arrivals) {
        var link = new HostLink() {
            @Override
            public void send(Octets report) {
                scheduler.after(Duration.ofMillis(1), () -> device.accept(report));
            }

            @Override
            public void confirmWorking() {}

            @Override
            public void close() {
                host = report -> {};
            }
        };
        host = report -> arrivals.accept(new Arrival.Data(link, scheduler.now(), null, report));
        return link;
    }
}
