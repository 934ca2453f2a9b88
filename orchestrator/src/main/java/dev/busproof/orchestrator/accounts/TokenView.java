package dev.busproof.orchestrator.accounts;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record TokenView(
        UUID id,
        String name,
        Instant createdAt,

        @Schema(description = "Null for the token in the installation's configuration.") @Nullable
        Instant expiresAt,

        @Schema(description = "To within 5 minutes.") @Nullable
        Instant lastUsedAt) {}
