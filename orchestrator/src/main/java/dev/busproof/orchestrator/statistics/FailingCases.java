package dev.busproof.orchestrator.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FailingCases(
        @Schema(description = "Those with the most fails first.")
        List<FailingCase> items,

        @Schema(description = "All cases that failed.") long total) {
    public record FailingCase(@JsonProperty("case") String caseId, RunSet failed, RunSet passed) {}
}
