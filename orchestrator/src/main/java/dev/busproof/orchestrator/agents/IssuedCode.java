package dev.busproof.orchestrator.agents;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record IssuedCode(
        @Schema(description = "The agent's id.") UUID id,
        String lab,
        String name,
        @Schema(description = "Shown only this once.") String code,
        Instant expiresAt) {}
