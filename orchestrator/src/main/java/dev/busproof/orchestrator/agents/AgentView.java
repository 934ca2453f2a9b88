package dev.busproof.orchestrator.agents;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record AgentView(
        @Schema(description = "Null for an agent that was not enrolled, and uses its lab's shared Kafka user.")
        @Nullable
        UUID id,

        String lab,
        String name,
        AgentState state,
        List<AgentRigView> rigs,
        @Nullable String softwareVersion,
        @Nullable Instant lastSeenAt,

        @Schema(description = "The end of the code that is not used yet.") @Nullable
        Instant codeExpiresAt,

        @Nullable Instant enrolledAt,
        @Nullable Instant revokedAt) {}
