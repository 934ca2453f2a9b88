package dev.busproof.catalog.emi.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Optional;

/** A host link. Its sign of life is that of the link, and says nothing of the firmware behind it. */
public interface Carrier extends SignOfLife {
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
