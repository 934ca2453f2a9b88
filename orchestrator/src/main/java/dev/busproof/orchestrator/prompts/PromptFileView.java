package dev.busproof.orchestrator.prompts;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record PromptFileView(
        UUID id,
        String name,

        @Schema(description = "Read from the content: JPEG, PNG, WebP or else application/octet-stream.")
        String mediaType,

        int size,
        String sha256,
        String addedBy,
        Instant addedAt) {}
