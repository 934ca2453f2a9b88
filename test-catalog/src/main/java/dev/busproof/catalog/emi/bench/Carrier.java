package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A host link. Its sign of life is that of the link, and says nothing of the firmware behind it. */
public interface Carrier extends SignOfLife {
    /** Opens whichever link the rig has. The receiver gets each message, with the frame that brought it. */
    static Carrier open(Bench bench, CaseContext context, Duration timeout, BiConsumer<Received<?>, Octets> receiver) {
        if (bench.has(Equipment.USB_HOST)) {
            return new UsbCarrier(bench, timeout, receiver);
        }
        return bench.has(Equipment.SERIAL_HOST)
                ? new SerialCarrier(bench, receiver)
                : new IpCarrier(IpBench.within(context), receiver);
    }

    /** Has the device speak this format from now on. */
    void select(EmiType format);

    /** Checks that the link takes the message, as far as it tells. */
    void send(String name, Octets message);

    /** Sends M_Reset.req, and gives what the link itself showed of a restart, if it can show any. */
    default Optional<Check> sendReset() {
        send(OtherMessage.RESET_REQUEST.name(), OtherMessage.RESET_REQUEST.encode());
        return Optional.empty();
    }

    /** Lets go of a link that the device may take down with it. The next sign of life takes it up again. */
    default void release() {}

    /** Empty unless it is the link, and not PID_COMM_MODE, that chooses the layer. */
    default Optional<Tunnels> tunnels() {
        return Optional.empty();
    }

    /** How much later a message comes if the link has to repeat it, beyond what any time-out allows for. */
    default Duration timeToRepeat() {
        return Duration.ZERO;
    }

    /** Keeps the link open while the case waits for a person. */
    default void keepAlive() {}

    /** Called when nothing has come, before that is charged to the device. */
    void confirmWorking();
}
