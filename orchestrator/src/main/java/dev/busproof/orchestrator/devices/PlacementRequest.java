package dev.busproof.orchestrator.devices;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record PlacementRequest(
        @Schema(description = "The id of a rig that holds no other device, or null for none.") @Nullable
        UUID rig) {}
