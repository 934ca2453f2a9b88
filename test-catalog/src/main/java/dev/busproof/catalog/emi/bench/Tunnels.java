package dev.busproof.catalog.emi.bench;

import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.link.IndividualAddress;

/** Access to the line through a KNXnet/IP tunnel, one at a time. */
public interface Tunnels {
    /** Closes the one before, and gives the address of the new one. */
    IndividualAddress open(CommMode mode);

    void close();
}
