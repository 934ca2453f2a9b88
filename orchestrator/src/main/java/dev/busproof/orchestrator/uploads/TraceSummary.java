package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.Layer;
import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.trace.Reading;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What was found in a trace file when it was uploaded.")
public record TraceSummary(
        @Schema(enumeration = {"pcap", "pcapng", "ets-xml", "hex"})
        String format,

        long telegrams,
        List<String> layers,
        @Nullable Instant from,
        @Nullable Instant to,

        @Schema(description = "Where and why the file ends early.") @Nullable
        String cutOff,

        List<String> notes,
        long findingCount,
        @Schema(description = "By kind.") Map<String, Long> findingCounts) {

    static TraceSummary of(Analysis analysis) {
        Reading reading = analysis.reading();
        return new TraceSummary(
                reading.format().id(),
                reading.telegrams(),
                reading.layers().stream().map(Layer::id).toList(),
                reading.from(),
                reading.to(),
                reading.cutOff(),
                reading.notes(),
                analysis.findingCount(),
                analysis.countsById());
    }
}
