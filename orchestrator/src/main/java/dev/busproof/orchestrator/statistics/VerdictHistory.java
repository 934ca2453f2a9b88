package dev.busproof.orchestrator.statistics;

import dev.busproof.protocol.Verdict;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record VerdictHistory(Interval interval, VerdictSpan total, List<VerdictSpan> items) {
    /** @param verdicts only those that occur */
    public record VerdictSpan(LocalDate from, LocalDate to, RunSet runs, List<VerdictFigure> verdicts) {}

    public record VerdictFigure(
            Verdict verdict,

            @Schema(description = "The results in force with this verdict.")
            long results,

            @Schema(description = "The runs that hold them.")
            RunSet runs) {}
}
