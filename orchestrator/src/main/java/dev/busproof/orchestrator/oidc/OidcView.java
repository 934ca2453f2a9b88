package dev.busproof.orchestrator.oidc;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record OidcView(
        @Schema(description = "What the identity provider is called, or null if there is none.") @Nullable
        String name) {}
