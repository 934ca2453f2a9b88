package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.wire.BitTime;
import java.util.Optional;

/**
 * A time between two events on the line.
 *
 * @param nanos as measured
 * @param doubt in nanoseconds, how far the true time may lie to either side
 */
public record Gap(long nanos, long doubt) {
    /** Receivers take characters that are this far off their place (KNX 3/2/2, 2.3.1), so a frame may hold them. */
    private static final long DOUBT_PER_CHARACTER = BitTime.micros(30).toNanos();

    /** From the end of the last stop bit of one to the first start bit of the other. Empty without their times. */
    public static Optional<Gap> between(Heard earlier, Heard later) {
        if (earlier.starts().isEmpty() || later.starts().isEmpty()) {
            return Optional.empty();
        }
        int lastStamped = earlier.starts().size() - 1;
        long unstamped = earlier.octets().length() - 1L - lastStamped;
        long end = earlier.starts().get(lastStamped)
                + BitTime.SPACING
                        .multipliedBy(unstamped)
                        .plus(BitTime.CHARACTER)
                        .toNanos();
        long doubt = Math.max(earlier.resolution(), later.resolution()) + unstamped * DOUBT_PER_CHARACTER;
        return Optional.of(new Gap(later.starts().get(0) - end, doubt));
    }
}
