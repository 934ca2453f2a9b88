package dev.busproof.orchestrator.compare;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.devices.NamedView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ComparisonView(
        ComparedSide left,
        ComparedSide right,

        @Schema(description = "What differs between the last run of each side.")
        List<SetupDifference> setup,

        @Schema(description = "Those of either side, in the order of the catalog.")
        List<ComparedCase> cases) {

    public record ComparedSide(
            ComparedRun last,

            @Schema(description = "How many runs the side has.")
            long runs) {}

    public record ComparedRun(
            UUID id,
            long number,
            String lab,
            String rig,
            RunState state,
            boolean simulated,
            Instant queuedAt,
            @Nullable NamedView device,
            @Nullable String firmware,
            String catalogVersion) {}

    @Schema(description = "A value is null where that run has none.")
    public record SetupDifference(
            String group,
            String name,
            @Nullable String left,
            @Nullable String right) {}

    public record ComparedCase(
            @JsonProperty("case") String caseId,
            String title,
            @Nullable CaseOutcome left,
            @Nullable CaseOutcome right,

            @Schema(description = "Null unless `telegrams` was asked for.") @Nullable
            Likeness telegrams) {}

    @Schema(description = "The side's last pass or fail of a case or, failing that, its last result.")
    public record CaseOutcome(
            UUID run,
            long number,
            Verdict verdict,
            String reason,

            @Schema(description = "In how many of the side's runs the case passed.")
            long passes,

            long fails) {}
}
