package dev.busproof.orchestrator.runs.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.protocol.Verdict;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ResultView(
        @JsonProperty("case") String caseId,
        String title,
        Verdict verdict,
        @Schema(description = "Empty for a pass.") String reason,
        @Nullable FindingView finding) {}
