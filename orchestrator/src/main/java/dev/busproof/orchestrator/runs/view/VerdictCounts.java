package dev.busproof.orchestrator.runs.view;

import dev.busproof.protocol.Verdict;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record VerdictCounts(
        @Schema(description = "All planned cases, with a result or not.")
        int total,

        int pass,
        int fail,
        int inconclusive,
        int error,
        int notApplicable,
        int notRun) {
    static VerdictCounts of(int total, Map<Verdict, Integer> counts) {
        return new VerdictCounts(
                total,
                counts.getOrDefault(Verdict.PASS, 0),
                counts.getOrDefault(Verdict.FAIL, 0),
                counts.getOrDefault(Verdict.INCONCLUSIVE, 0),
                counts.getOrDefault(Verdict.ERROR, 0),
                counts.getOrDefault(Verdict.NOT_APPLICABLE, 0),
                counts.getOrDefault(Verdict.NOT_RUN, 0));
    }
}
