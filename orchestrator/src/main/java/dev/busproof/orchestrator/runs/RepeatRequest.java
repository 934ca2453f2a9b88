package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.runs.queue.Priority;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RepeatRequest(
        @Schema(description = "`all` if left out.") @Nullable
        RepeatedCases cases,

        @Schema(description = "Whether to repeat the random values too. False if left out.") @Nullable
        Boolean sameSeed,

        @Nullable Priority priority,
        @Schema(format = "date-time") @Nullable String notBefore) {
    static final RepeatRequest WHOLE = new RepeatRequest(null, null, null, null);
}
