package dev.busproof.catalog.rf.link;

import dev.busproof.engine.result.Check;
import java.time.Duration;
import dev.busproof.codec.rf.Emission;
import dev.busproof.catalog.rf.bench.Heard;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.busproof.catalog.rf.bench.RfBench;

/**
 * The limits of an idle time between two emissions.
 *
 * @param most null where there is only a lower limit
 */
record Gap(Duration least, @Nullable Duration most) {
    static Gap millis(int least, int most) {
        return new Gap(Duration.ofMillis(least), Duration.ofMillis(most));
    }

    static Gap atLeastMillis(int least) {
        return new Gap(Duration.ofMillis(least), null);
    }

    Gap longerBy(Duration more) {
        return new Gap(least, most == null ? null : most.plus(more));
    }

    /** A time that lies nearer to a limit than the stamps resolve makes the case inconclusive. */
    Duration check(RfBench bench, Duration resolution, String subject, Instant since, Heard later) {
        Duration time = Duration.between(since, later.start());
        boolean surelyInside = holds(time.minus(resolution)) && holds(time.plus(resolution));
        boolean surelyOutside = time.plus(resolution).compareTo(least) < 0
                || (most != null && time.minus(resolution).compareTo(most) > 0);
        Check check = later.received().check(subject, toString(), Emission.formatMillis(time), surelyInside);
        if (!surelyInside && !surelyOutside) {
            bench.presuppose(
                    check, "The time stamps resolve " + Emission.formatMillis(resolution) + ", which cannot decide this.");
        }
        bench.check(check);
        return time;
    }

    /** Checks each gap in a series. */
    void checkBetween(RfBench bench, Duration resolution, List<Heard> series) {
        for (int i = 1; i < series.size(); i++) {
            check(bench, resolution, "Time since the frame before", series.get(i - 1).released(), series.get(i));
        }
    }

    private boolean holds(Duration time) {
        return time.compareTo(least) >= 0 && (most == null || time.compareTo(most) <= 0);
    }

    @Override
    public String toString() {
        return most == null ? "at least " + least.toMillis() + " ms" : least.toMillis() + " to " + most.toMillis() + " ms";
    }
}
