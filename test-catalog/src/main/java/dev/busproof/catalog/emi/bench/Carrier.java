package dev.busproof.catalog.emi.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.SignOfLife;

/** A host link. Its sign of life is that of the link, and says nothing of the firmware behind it. */
public interface Carrier extends SignOfLife {
    /** Has the device speak this format from now on. */
    void select(EmiType format);

    /** Checks that the link takes the message, as far as it tells. */
    void send(String name, Octets message);

    /** Called when nothing has come, before that is charged to the device. */
    void confirmWorking();
}
