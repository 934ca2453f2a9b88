package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.wire.BitTime;
import java.time.Duration;
import java.util.Optional;

/**
 * The times that a sender may take: a number of bit times, with a tolerance.
 *
 * @param early in microseconds
 * @param late in microseconds, or {@link #OPEN}
 */
record Window(int bits, int early, int late) {
    private static final int OPEN = Integer.MAX_VALUE;

    static Window atLeast(int bits, int early) {
        return new Window(bits, early, OPEN);
    }

    Judgement judge(String field, Optional<Gap> gap) {
        return gap.map(known -> judge(field, known)).orElseGet(() -> Judgement.untimed(field, this::toString));
    }

    Judgement judge(String field, Gap gap) {
        return Judgement.timed(outcomeOf(gap), field, this::toString, () -> describe(gap), gap);
    }

    private Outcome outcomeOf(Gap gap) {
        long off = gap.nanos() - BitTime.bits(bits).toNanos();
        long lowest = BitTime.micros(-early).toNanos();
        long highest = late == OPEN ? Long.MAX_VALUE : BitTime.micros(late).toNanos();
        if (off + gap.doubt() < lowest || off - gap.doubt() > highest) {
            return Outcome.BROKEN;
        }
        return off - gap.doubt() >= lowest && off + gap.doubt() <= highest ? Outcome.KEPT : Outcome.UNRESOLVED;
    }

    private static String describe(Gap gap) {
        String time = BitTime.format(Duration.ofNanos(gap.nanos()));
        return gap.doubt() == 0 ? time : time + ", known to " + BitTime.formatMicros(Duration.ofNanos(gap.doubt()));
    }

    @Override
    public String toString() {
        if (late != OPEN) {
            return bits + " bit times -" + early + "/+" + late + " µs";
        }
        return "at least " + bits + " bit times" + (early == 0 ? "" : " - " + early + " µs");
    }
}
