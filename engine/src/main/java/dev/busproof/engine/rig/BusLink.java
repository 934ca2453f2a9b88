package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;

/** An interface to the TP1 line. It takes L_Data.req and gives L_Data.con and L_Data.ind, all as cEMI. */
public non-sealed interface BusLink extends Link {
    /** The address that the tester has on the line. */
    IndividualAddress address();

    void send(Octets cemi);

    /** Whether it also indicates individually addressed frames that are meant for others. */
    default boolean overhears() {
        return false;
    }
}
