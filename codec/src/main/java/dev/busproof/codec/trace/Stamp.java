package dev.busproof.codec.trace;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A time from a trace file.
 *
 * @param nanos since 1970
 * @param resolution in nanoseconds: the step in which the file counts
 */
public record Stamp(long nanos, long resolution) {
    public static final long SECOND = 1_000_000_000L;

    /** Null for a time before 1970 or after 2255, which only a broken clock or file gives. */
    public static @Nullable Stamp of(long seconds, long nanos, long resolution) {
        boolean plausible = seconds >= 0 && seconds < 9_000_000_000L && nanos >= 0 && nanos < SECOND;
        return plausible ? new Stamp(seconds * SECOND + nanos, resolution) : null;
    }

    public Instant instant() {
        return Instant.EPOCH.plusNanos(nanos);
    }
}
