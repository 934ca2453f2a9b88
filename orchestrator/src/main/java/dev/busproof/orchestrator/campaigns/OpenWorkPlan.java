package dev.busproof.orchestrator.campaigns;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What queueing a campaign's open cases in one lab would do.")
public record OpenWorkPlan(
        String lab,

        @Schema(description = "The device in that lab's register.") @Nullable
        UUID device,

        @Schema(description = "The rig that holds it.") @Nullable
        String rig,

        @Schema(description = "Why nothing can be queued.") @Nullable
        String obstacle,

        List<String> cases,

        @Schema(description = "The open cases that the run would not have.")
        List<LeftOutCases> leftOut) {}
