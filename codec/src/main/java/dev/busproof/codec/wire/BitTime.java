package dev.busproof.codec.wire;

import java.math.BigDecimal;
import java.time.Duration;

/** Times on TP1, which KNX 3/2/2 gives in bit times of 1/9600 s and in microseconds. */
public final class BitTime {
    private static final long BITS_PER_SECOND = 9600;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** From the start bit to the end of the stop bit. */
    public static final Duration CHARACTER = bits(11);

    /** From one start bit of a frame to the next. */
    public static final Duration SPACING = bits(13);

    private BitTime() {}

    /** To the nearest nanosecond. */
    public static Duration bits(long count) {
        return Duration.ofNanos((count * NANOS_PER_SECOND + BITS_PER_SECOND / 2) / BITS_PER_SECOND);
    }

    public static Duration bits(long count, long plusMicros) {
        return bits(count).plus(micros(plusMicros));
    }

    public static Duration micros(long count) {
        return Duration.ofNanos(count * 1000);
    }

    /** How many bit times have passed in full. */
    public static long wholeBits(Duration time) {
        return Math.floorDiv(time.toNanos() * BITS_PER_SECOND, NANOS_PER_SECOND);
    }

    /** As the nearest count of bit times and the rest, such as "15 bit times + 20 µs". */
    public static String format(Duration time) {
        long count = wholeBits(time.plus(bits(1).dividedBy(2)));
        long tenths = Math.round(time.minus(bits(count)).toNanos() / 100.0);
        String rest = formatMicros(Duration.ofNanos(Math.abs(tenths) * 100));
        return count + " bit times" + (tenths == 0 ? "" : (tenths < 0 ? " - " : " + ") + rest);
    }

    public static String formatMicros(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 3).stripTrailingZeros().toPlainString() + " µs";
    }
}
