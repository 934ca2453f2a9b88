package dev.busproof.orchestrator.agents;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record AgentRequest(
        @NotNull
        @Pattern(
                regexp = "^[A-Za-z0-9][A-Za-z0-9._-]{0,62}$",
                message =
                        "must be up to 63 letters, digits, dots, hyphens and underscores, with a letter or digit first")
        String name,

        @Schema(description = "An admin names it. The default is the caller's.") @Size(max = 40) @Nullable
        String lab) {}
