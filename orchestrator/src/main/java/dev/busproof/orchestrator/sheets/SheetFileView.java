package dev.busproof.orchestrator.sheets;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Sheets store it as it is, so a new component must be nullable. */
public record SheetFileView(
        UUID id,
        String name,

        @Schema(description = "Read from the content: JPEG, PNG, WebP or else application/octet-stream.")
        String mediaType,

        int size,
        String sha256,
        String addedBy,
        Instant addedAt) {}
