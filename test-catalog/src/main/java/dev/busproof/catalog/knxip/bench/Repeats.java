package dev.busproof.catalog.knxip.bench;

import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import java.time.Duration;
import java.time.Instant;

/** The values that the clauses on unacknowledged frames ask to have reported. */
public final class Repeats {
    private Repeats() {}

    public static void report(Bench bench, int count, Instant first, Instant last) {
        bench.measure("Repeats", Integer.toString(count), "");
        bench.measure("Duration of the repeats", Durations.seconds(Duration.between(first, last)), "s");
    }
}
