package dev.busproof.orchestrator.labs;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record LabRequest(
        @NotNull
        @Pattern(
                regexp = "^[a-z0-9][a-z0-9-]{0,39}$",
                message = "must be up to 40 lower-case letters, digits and hyphens")
        String id,

        @NotBlank @Size(max = 100) String name,

        @Schema(description = "An IANA zone, such as `Europe/Brussels`. The default is `UTC`.")
        @Size(max = 100)
        @Nullable
        String timeZone) {}
