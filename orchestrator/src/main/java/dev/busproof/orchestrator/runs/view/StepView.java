package dev.busproof.orchestrator.runs.view;

import dev.busproof.protocol.Phase;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record StepView(
        int number,
        Phase phase,
        String title,
        Instant startedAt,

        @Schema(description = "Null while the step runs, and for a step that was cut off.") @Nullable
        Instant endedAt,

        @Schema(description = "Why the step did not complete.") @Nullable
        String problem,

        List<CheckView> checks) {}
