package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Stamp;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a rule remembers of a telegram. */
record Mark(long number, long place, @Nullable Moment moment) {
    /** Whether more than the limit lay between the two, however their stamps were rounded. */
    boolean isFollowedLate(Mark later, Duration limit) {
        Moment then = later.moment;
        return moment != null
                && then != null
                && moment.run() == then.run()
                && isApart(moment.stamp(), then.stamp(), limit);
    }

    /** Whether the trace has been listening for longer than the limit since. */
    boolean isOverdue(Duration limit) {
        return moment != null && isApart(moment.stamp(), moment.run().latest(), limit);
    }

    /** Whether the other's stamp lies before this one's by more than the given time. */
    boolean isFollowedByEarlier(Mark later, Duration by) {
        Moment then = later.moment;
        return moment != null
                && then != null
                && moment.stamp().nanos() - then.stamp().nanos() > by.toNanos();
    }

    /** For a message, once {@link #isFollowedLate} holds. */
    String timeUntil(Mark later) {
        long nanos = Objects.requireNonNull(later.moment).stamp().nanos()
                - Objects.requireNonNull(moment).stamp().nanos();
        return BigDecimal.valueOf(nanos, 9)
                        .setScale(6, RoundingMode.UP)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }

    private static boolean isApart(Stamp first, Stamp second, Duration limit) {
        return second.nanos() - first.nanos() - Math.max(first.resolution(), second.resolution()) >= limit.toNanos();
    }
}
