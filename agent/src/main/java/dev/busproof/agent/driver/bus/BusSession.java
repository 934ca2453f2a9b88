package dev.busproof.agent.driver.bus;

import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.IndividualAddress;

/** A bus interface that is open at its link layer. All but {@link #close} may throw a {@code RigFailure}. */
public interface BusSession extends AutoCloseable {
    IndividualAddress address();

    /** Whether it also indicates individually addressed frames that are meant for others. */
    boolean overhears();

    /** Called only when the frame before has been confirmed. */
    void send(LData request);

    /** Makes sure that the interface answers, and has kept nothing back. */
    void probe();

    /** Puts back what opening changed, if the interface still listens, and frees the port. */
    @Override
    void close();
}
