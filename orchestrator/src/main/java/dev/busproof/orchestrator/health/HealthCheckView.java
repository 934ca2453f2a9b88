package dev.busproof.orchestrator.health;

import dev.busproof.orchestrator.rigs.CheckCause;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record HealthCheckView(
        Instant checkedAt,
        CheckCause cause,

        @Schema(description = "Why the check failed; null if it passed.") @Nullable
        String problem) {}
