package dev.busproof.agent.driver.radio;

import dev.busproof.codec.Octets;

/** Radio equipment that listens on F1. All but {@link #close} may throw a {@code RigFailure}. */
public interface RadioSession extends AutoCloseable {
    /**
     * Returns when the equipment has confirmed it.
     *
     * @param octets as on air, with CRCs
     * @throws BeyondEquipment unless it can send exactly these
     */
    void send(Octets octets);

    /** Makes sure that it listens, and has kept nothing back. */
    void probe();

    @Override
    void close();
}
