package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Role;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewPersonRequest(
        @Schema(description = "In a lab, the person signs in as `LAB/NAME`.")
        @NotNull
        @Pattern(
                regexp = "^[a-z0-9][a-z0-9._@-]{0,58}$",
                message = "must be up to 59 lower-case letters, digits and . _ @ -, with a letter or digit first")
        String name,

        @NotBlank @Size(max = 100) String fullName,
        @NotNull Role role,

        @Schema(description = "An admin names it for a role within a lab. The default is the caller's.")
        @Size(max = 40)
        @Nullable
        String lab) {}
