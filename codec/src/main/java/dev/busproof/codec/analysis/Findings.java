package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts all findings, and keeps the first of each kind, so that a flood of one kind cannot hide another. */
final class Findings {
    private final int keptPerKind;
    private final Map<Finding.Kind, Long> counts = new EnumMap<>(Finding.Kind.class);
    private final List<Finding> kept = new ArrayList<>();

    /** The words of a finding. They are made only for those that are kept. */
    record Text(
            String message,
            @Nullable String clause,
            @Nullable Mark related,
            @Nullable String field) {}

    Findings(int keptPerKind) {
        this.keptPerKind = keptPerKind;
    }

    void add(Finding.Kind kind, Mark telegram, Supplier<Text> words) {
        if (counts.merge(kind, 1L, Long::sum) <= keptPerKind) {
            Text text = words.get();
            Long related = text.related == null ? null : text.related.number();
            kept.add(new Finding(
                    kind, telegram.number(), telegram.place(), text.message, text.clause, related, text.field));
        }
    }

    Analysis of(Reading reading) {
        kept.sort(Comparator.comparingLong(Finding::telegram).thenComparing(Finding::kind));
        return new Analysis(reading, List.copyOf(kept), Collections.unmodifiableMap(counts));
    }
}
