package dev.busproof.codec;

/** Guards the unsigned fields of frames. */
public final class Range {
    private Range() {}

    public static int check(String what, int value, int max) {
        if (value < 0 || value > max) {
            throw new IllegalArgumentException(what + " must be between 0 and " + max + ", not " + value + ".");
        }
        return value;
    }
}
