package dev.busproof.codec.link;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;

/** An address on the bus. */
public sealed interface KnxAddress permits IndividualAddress, GroupAddress {
    int raw();

    default Octets octets() {
        return new OctetWriter().u16(raw()).toOctets();
    }
}
