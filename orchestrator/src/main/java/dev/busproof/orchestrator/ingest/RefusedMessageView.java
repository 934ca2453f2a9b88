package dev.busproof.orchestrator.ingest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record RefusedMessageView(
        long id,
        String lab,

        @Schema(description = "Its place in the lab's event topic.")
        long offset,

        Instant arrivedAt,
        String reason,
        @Schema(description = "In bytes.") int size,

        @Schema(description = "The first 300 bytes as UTF-8, with U+FFFD for what cannot be shown.")
        String beginning) {}
