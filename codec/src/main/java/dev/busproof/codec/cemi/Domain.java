package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;

/** The domain address of a frame on a medium that has them, as cEMI's additional information for powerline gives it. */
public final class Domain {
    /** The domain 0000, which all devices hear. */
    public static final AdditionalInfo SYSTEM = new AdditionalInfo(0x01, Octets.of(0, 0));

    private Domain() {}
}
