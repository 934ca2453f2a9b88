package dev.busproof.orchestrator.rigs;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RigView(
        UUID id,
        String lab,
        String name,
        RigState state,

        @Schema(description = "Why the rig is offline or needs attention.") @Nullable
        String reason,

        @Schema(description = "What somebody has to see to and then clear, whatever the state.") @Nullable
        String attention,

        HealthView health,
        @Nullable HoldView hold,

        @Schema(description = "The run that occupies the rig.") @Nullable
        UUID run,

        String description,
        String device,
        boolean simulated,
        boolean isolated,
        List<String> equipment,

        @Schema(description = "The items that the rig file sets.")
        Map<String, String> declaration,

        @Schema(description = "The values that the rig file sets.")
        Map<String, String> parameters,

        String agent,
        String softwareVersion,
        String catalogVersion,
        Instant lastSeenAt) {}
