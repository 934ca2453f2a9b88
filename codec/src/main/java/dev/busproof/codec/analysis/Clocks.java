package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import org.jspecify.annotations.Nullable;

/** Follows the clock of each tap. Where it steps back, a new run of it begins. */
final class Clocks {
    private static final int MAX_TAPS = 1000;

    /** A stretch of a trace in which time only goes forwards. */
    static final class Run {
        private Stamp latest;

        private Run(Stamp first) {
            latest = first;
        }

        Stamp latest() {
            return latest;
        }
    }

    private final Recent<Long, Run> runs = new Recent<>(MAX_TAPS);

    @Nullable
    Moment momentOf(Sighting seen) {
        Stamp stamp = seen.stamp();
        return stamp == null ? null : new Moment(runAt(seen.tap(), stamp), stamp);
    }

    void advance(Sighting seen) {
        Stamp stamp = seen.stamp();
        if (stamp != null) {
            runAt(seen.tap(), stamp);
        }
    }

    private Run runAt(Tap tap, Stamp stamp) {
        Run run = runs.get(tap.id());
        if (run == null || stamp.nanos() < run.latest.nanos()) {
            run = new Run(stamp);
            runs.put(tap.id(), run);
        }
        run.latest = stamp;
        return run;
    }
}
