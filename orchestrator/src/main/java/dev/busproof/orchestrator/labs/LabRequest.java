package dev.busproof.orchestrator.labs;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

public record LabRequest(
        @NotNull
        @Pattern(
                regexp = "^[a-z0-9][a-z0-9-]{0,39}$",
                message = "must be up to 40 lower-case letters, digits and hyphens")
        String id,

        @NotBlank @Size(max = 100) String name) {}
