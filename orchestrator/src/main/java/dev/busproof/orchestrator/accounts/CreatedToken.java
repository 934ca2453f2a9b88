package dev.busproof.orchestrator.accounts;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CreatedToken(
        UUID id,
        String name,
        Instant createdAt,
        Instant expiresAt,
        @Schema(description = "Shown only this once.") String token) {}
