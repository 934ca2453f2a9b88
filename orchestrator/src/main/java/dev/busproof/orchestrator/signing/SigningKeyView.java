package dev.busproof.orchestrator.signing;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SigningKeyView(
        @Schema(description = "The first 16 hex digits of the SHA-256 of the public key in DER.")
        String id,

        @Schema(description = "The public key.") String pem,
        Instant createdAt,
        @Nullable Instant retiredAt,

        @Schema(description = "False once it is retired, or the installation's secret has changed.")
        boolean signs) {}
