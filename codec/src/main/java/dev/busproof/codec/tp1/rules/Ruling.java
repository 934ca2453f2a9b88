package dev.busproof.codec.tp1.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that one rule says of a recording. */
public record Ruling(Tp1Rule rule, List<Entry> entries) {
    /** A judgement, and what it is about. */
    public record Entry(Heard heard, Judgement judgement) {}

    public Ruling {
        entries = List.copyOf(entries);
    }

    /** {@code KEPT} only if the rule applied at least once, and was seen to be kept every time. */
    public Outcome outcome() {
        return decisive().map(entry -> entry.judgement().outcome()).orElse(Outcome.NOT_SEEN);
    }

    /** The first entry of the worst outcome. */
    public Optional<Entry> decisive() {
        return entries.stream()
                .max(Comparator.comparing(entry -> entry.judgement().outcome()));
    }
}
