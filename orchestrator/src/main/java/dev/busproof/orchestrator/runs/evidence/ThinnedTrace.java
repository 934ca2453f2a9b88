package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.documents.Words;
import java.time.Instant;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Retention deleted the run's telegrams. Its results, steps and checks stay.")
public record ThinnedTrace(
        Instant at,
        @Schema(description = "How many were deleted.") long telegrams) {

    public String sentence() {
        return "Retention thinned out the run's trace on " + Words.minute(at, ZoneOffset.UTC) + " UTC, and deleted its "
                + Words.count(telegrams, "telegram") + ".";
    }
}
