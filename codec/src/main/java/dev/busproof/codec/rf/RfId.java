package dev.busproof.codec.rf;

import dev.busproof.codec.Octets;
import java.util.Locale;

/** The six octets that extend the addresses of a frame: a serial number, or a domain address. */
public record RfId(Octets octets) {
    public static final int LENGTH = 6;

    public RfId {
        if (octets.length() != LENGTH) {
            throw new IllegalArgumentException(
                    "A serial number or domain address has 6 octets, not " + octets.length() + ".");
        }
    }

    /** Reads 00090040FF03, also with separators such as ETS's 0009:0040FF03. */
    public static RfId parse(String text) {
        return new RfId(Octets.fromHex(text));
    }

    @Override
    public String toString() {
        return octets.toHex().toUpperCase(Locale.ROOT);
    }
}
