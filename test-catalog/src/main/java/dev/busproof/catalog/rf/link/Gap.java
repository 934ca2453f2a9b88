package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    /** An idle time, and the emission that ends it. */
    record Sample(Instant since, Heard later) {
        Duration time() {
            return Duration.between(since, later.start());
        }
    }

    /** A time that lies nearer to a limit than the stamps resolve makes the case inconclusive. */
    Duration check(RfBench bench, Duration resolution, String subject, Instant since, Heard later) {
        var sample = new Sample(since, later);
        checkAll(bench, resolution, subject, List.of(sample));
        return sample.time();
    }

    /** Random delays often fall on a limit. Those are left out, as long as the stamps decide most of the series. */
    void checkAll(RfBench bench, Duration resolution, String subject, List<Sample> samples) {
        int decided = 0;
        for (Sample sample : samples) {
            Duration time = sample.time();
            boolean inside = holds(time.minus(resolution)) && holds(time.plus(resolution));
            boolean outside = time.plus(resolution).compareTo(least) < 0
                    || (most != null && time.minus(resolution).compareTo(most) > 0);
            if (inside || outside) {
                bench.check(sample.later().received().check(subject, toString(), Emission.formatMillis(time), inside));
                decided++;
            }
        }
        bench.presuppose(
                new Check(
                        "Times that are clear of " + this,
                        "more than half",
                        decided + " of " + samples.size(),
                        2 * decided > samples.size(),
                        samples.get(0).later().number(),
                        null),
                "The time stamps resolve " + Emission.formatMillis(resolution) + ", which cannot decide this.");
    }

    /** Checks the gaps in a series of emissions. */
    void checkBetween(RfBench bench, Duration resolution, List<Heard> series) {
        List<Sample> samples = IntStream.range(1, series.size())
                .mapToObj(i -> new Sample(series.get(i - 1).released(), series.get(i)))
                .toList();
        checkAll(bench, resolution, "Time since the frame before", samples);
    }

    private boolean holds(Duration time) {
        return time.compareTo(least) >= 0 && (most == null || time.compareTo(most) <= 0);
    }

    @Override
    public String toString() {
        return most == null
                ? "at least " + least.toMillis() + " ms"
                : least.toMillis() + " to " + most.toMillis() + " ms";
    }
}
