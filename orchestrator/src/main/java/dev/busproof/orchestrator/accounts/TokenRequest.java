package dev.busproof.orchestrator.accounts;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record TokenRequest(
        @NotBlank @Size(max = 100) String name,

        @Schema(description = "The default is 90.") @Min(1) @Max(366) @Nullable
        Integer expiresInDays) {}
