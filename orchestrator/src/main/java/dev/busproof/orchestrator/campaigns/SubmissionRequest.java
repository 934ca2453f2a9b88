package dev.busproof.orchestrator.campaigns;

import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SubmissionRequest(
        @Schema(description = "For the reviewer.") @Size(max = 2000) @Nullable
        String note) {}
