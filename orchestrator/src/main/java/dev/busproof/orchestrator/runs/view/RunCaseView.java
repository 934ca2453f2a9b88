package dev.busproof.orchestrator.runs.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.catalog.ErratumView;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.prompts.PromptView;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RunCaseView(
        @JsonProperty("case") String caseId,

        @Schema(description = "The place in the plan, from 1.")
        int position,

        String title,
        String chapter,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,

        @Schema(description = "Null while the case waits or runs.") @Nullable
        Verdict verdict,

        @Nullable String reason,
        @Nullable FindingView finding,

        @Schema(description = "What the clean-up could not restore.") @Nullable
        String attention,

        List<MeasurementView> measurements,
        List<StepView> steps,
        List<PromptView> prompts,
        List<ErratumView> errata,
        @Nullable Measured measured) {}
