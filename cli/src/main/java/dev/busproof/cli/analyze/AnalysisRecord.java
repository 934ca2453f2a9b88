package dev.busproof.cli.analyze;

import dev.busproof.codec.Layer;
import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.analysis.Finding;
import dev.busproof.codec.trace.Reading;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code analyze --json} prints. */
record AnalysisRecord(
        long telegrams,
        String format,
        List<String> layers,
        @Nullable String from,
        @Nullable String to,
        @Nullable String cutOff,
        List<String> notes,
        long findingCount,
        Map<String, Long> findingCounts,
        List<Entry> findings) {

    record Entry(
            String kind,
            long telegram,
            long place,
            String message,
            @Nullable String clause,
            @Nullable Long related,
            @Nullable String field) {
        static Entry of(Finding finding) {
            return new Entry(
                    finding.kind().id(),
                    finding.telegram(),
                    finding.place(),
                    finding.message(),
                    finding.clause(),
                    finding.related(),
                    finding.field());
        }
    }

    static AnalysisRecord of(Analysis analysis) {
        Reading reading = analysis.reading();
        return new AnalysisRecord(
                reading.telegrams(),
                reading.format().id(),
                reading.layers().stream().map(Layer::id).toList(),
                Objects.toString(reading.from(), null),
                Objects.toString(reading.to(), null),
                reading.cutOff(),
                reading.notes(),
                analysis.findingCount(),
                analysis.countsById(),
                analysis.findings().stream().map(Entry::of).toList());
    }
}
