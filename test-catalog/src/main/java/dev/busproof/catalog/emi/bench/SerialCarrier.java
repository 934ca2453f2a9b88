package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.couplers.serial.Ft12Host;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import java.time.Duration;
import java.util.function.BiConsumer;

/** FT1.2, which has no means to choose a format. */
final class SerialCarrier implements Carrier {
    /** Twice what KNX 9/3, 2.1.2 gives an interface after DTR has risen. */
    private static final Duration SILENCE_AFTER_DTR = Duration.ofMillis(200);

    private final Ft12Host link;

    SerialCarrier(Bench bench, BiConsumer<Received<?>, Octets> receiver) {
        link = new Ft12Host(bench, receiver);
        bench.pause(SILENCE_AFTER_DTR);
    }

    @Override
    public Check ask(Duration patience) {
        return link.ask(patience);
    }

    @Override
    public void select(EmiType format) {}

    @Override
    public void send(String name, Octets message) {
        if (message.length() > Ft12Data.MAX_MESSAGE) {
            throw new BeyondEquipment("FT1.2 carries messages of up to " + Ft12Data.MAX_MESSAGE + " octets, not "
                    + message.length() + ".");
        }
        link.send(name, message);
    }

    @Override
    public void confirmWorking() {
        link.confirmWorking();
    }
}
