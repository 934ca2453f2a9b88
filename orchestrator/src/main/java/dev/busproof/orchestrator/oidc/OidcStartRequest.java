package dev.busproof.orchestrator.oidc;

import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record OidcStartRequest(
        @Schema(description = "The secret of a link, whose account is to sign in through the provider from now on.")
        @Size(max = 100)
        @Nullable
        String invitation) {
    @Override
    public String toString() {
        return "OidcStartRequest";
    }
}
