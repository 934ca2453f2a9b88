package dev.busproof.agent.driver.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import java.util.function.Consumer;

/** Takes EMI messages to an interface and back: FT1.2, or USB. */
public interface EmiCarrier extends AutoCloseable {
    /**
     * Makes contact with the interface.
     *
     * @param messages called on the port's thread
     * @return the type of the messages from now on
     */
    EmiType start(Consumer<Octets> messages);

    void send(Octets message);

    /** Asks whatever the carrier itself can learn of the interface's health. */
    void probe();

    @Override
    void close();
}
