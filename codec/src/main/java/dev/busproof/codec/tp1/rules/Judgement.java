package dev.busproof.codec.tp1.rules;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one rule says of one frame or character. Its words are made only when asked for, as most are never read. */
public final class Judgement {
    private final Outcome outcome;
    private final String field;
    private final Supplier<String> expected;
    private final Supplier<String> received;
    private final @Nullable Gap gap;

    private Judgement(
            Outcome outcome, String field, Supplier<String> expected, Supplier<String> received, @Nullable Gap gap) {
        this.outcome = outcome;
        this.field = field;
        this.expected = expected;
        this.received = received;
        this.gap = gap;
    }

    static Judgement of(boolean kept, String field, Supplier<String> expected, Supplier<String> received) {
        return new Judgement(kept ? Outcome.KEPT : Outcome.BROKEN, field, expected, received, null);
    }

    static Judgement timed(
            Outcome outcome, String field, Supplier<String> expected, Supplier<String> received, Gap gap) {
        return new Judgement(outcome, field, expected, received, gap);
    }

    static Judgement untimed(String field, Supplier<String> expected) {
        return new Judgement(Outcome.UNRESOLVED, field, expected, () -> "no time of the start bits", null);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The label of the field as the decoder has it, or the name of the time. */
    public String field() {
        return field;
    }

    public String expected() {
        return expected.get();
    }

    public String received() {
        return received.get();
    }

    /** The time that was judged, if it was one and the source has it. */
    public Optional<Gap> gap() {
        return Optional.ofNullable(gap);
    }

    @Override
    public String toString() {
        return field + ": expected " + expected() + ", received " + received();
    }
}
