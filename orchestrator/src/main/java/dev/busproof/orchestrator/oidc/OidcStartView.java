package dev.busproof.orchestrator.oidc;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record OidcStartView(
        @Schema(description = "Where the browser goes next.")
        String url) {}
