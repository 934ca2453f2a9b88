package dev.busproof.codec.tp1.rules;

/** Times on TP1, which runs at 9,600 bit/s. */
final class BitTimes {
    static final long MICROSECOND = 1000;

    /** Start bit, eight data bits, parity and stop bit. */
    static final int CHARACTER = 11;

    /** From one start bit of a frame to the next. */
    static final int SPACING = 13;

    private BitTimes() {}

    static long nanos(long bits) {
        return Math.round(bits * 1e9 / 9600);
    }
}
