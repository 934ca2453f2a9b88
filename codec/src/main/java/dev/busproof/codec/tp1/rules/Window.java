package dev.busproof.codec.tp1.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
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
        long off = gap.nanos() - BitTimes.nanos(bits);
        long lowest = -early * BitTimes.MICROSECOND;
        long highest = late == OPEN ? Long.MAX_VALUE : late * BitTimes.MICROSECOND;
        if (off + gap.doubt() < lowest || off - gap.doubt() > highest) {
            return Outcome.BROKEN;
        }
        return off - gap.doubt() >= lowest && off + gap.doubt() <= highest ? Outcome.KEPT : Outcome.UNRESOLVED;
    }

    private String describe(Gap gap) {
        long off = gap.nanos() - BitTimes.nanos(bits);
        String time = bits + " bit times " + (off < 0 ? "- " : "+ ") + microseconds(Math.abs(off));
        return gap.doubt() == 0 ? time : time + ", known to " + microseconds(gap.doubt());
    }

    private static String microseconds(long nanos) {
        BigDecimal rounded = BigDecimal.valueOf(nanos, 3).setScale(2, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString() + " µs";
    }

    @Override
    public String toString() {
        if (late != OPEN) {
            return bits + " bit times -" + early + "/+" + late + " µs";
        }
        return "at least " + bits + " bit times" + (early == 0 ? "" : " - " + early + " µs");
    }
}
