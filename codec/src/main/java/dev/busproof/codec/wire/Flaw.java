package dev.busproof.codec.wire;

import java.util.Locale;

/** What can be wrong with one character (KNX 3/2/2, 1.4.1). */
public enum Flaw {
    NONE,
    PARITY,
    /** The stop bit is a zero. */
    FRAMING,
    /** A pulse is out of its place, or too short or too long. */
    BIT;

    @Override
    public String toString() {
        return this == NONE ? "sound" : name().toLowerCase(Locale.ROOT) + " error";
    }
}
