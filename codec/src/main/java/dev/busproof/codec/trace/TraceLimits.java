package dev.busproof.codec.trace;

import java.util.Locale;

/**
 * How much of a trace is read before it is refused.
 *
 * @param octets of the file, after unpacking
 */
public record TraceLimits(long octets, long telegrams) {
    public static final TraceLimits USUAL = new TraceLimits(4L << 30, Long.MAX_VALUE);

    public void checkSize(long size) {
        if (size > octets) {
            throw new TraceException(String.format(
                    Locale.ROOT,
                    "The trace is larger than %,d MiB, which is the limit. Split or filter it.",
                    octets >> 20));
        }
    }

    public void checkCount(long count) {
        if (count > telegrams) {
            throw new TraceException(String.format(
                    Locale.ROOT,
                    "The trace has more than %,d telegrams, which is the limit. Split or filter it.",
                    telegrams));
        }
    }
}
