package dev.busproof.orchestrator.resume;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record LateEventView(
        long sequence,
        Instant arrivedAt,

        @Schema(description = "The agent's message, as JSON.")
        String message) {}
