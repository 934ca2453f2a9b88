package dev.busproof.orchestrator.rigs;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record HealthView(
        @Schema(description = "When the last check ended; null if there was none.") @Nullable
        Instant checkedAt,

        @Schema(description = "Why the last check failed; null if it passed.") @Nullable
        String problem,

        @Schema(description = "Why a check is due or under way. The rig gets no work until it has passed.") @Nullable
        CheckCause due) {

    static HealthView of(Health health) {
        return new HealthView(
                health.checkedAt().orElse(null),
                health.problem().orElse(null),
                health.due().orElse(null));
    }
}
