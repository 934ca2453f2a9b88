package dev.busproof.orchestrator.campaigns;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ApprovalRequest(
        @Schema(description = "The campaign's `evidence` as the reviewer saw it.") @NotBlank @Size(max = 64)
        String evidence,

        @Size(max = 2000) @Nullable String note) {}
