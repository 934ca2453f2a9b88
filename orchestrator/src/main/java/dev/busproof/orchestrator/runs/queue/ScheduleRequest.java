package dev.busproof.orchestrator.runs.queue;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ScheduleRequest(
        @Schema(description = "As it is, if left out. Only a manager may choose `high`.") @Nullable
        Priority priority,

        @Schema(description = "As soon as possible, if left out.", format = "date-time") @Nullable
        String notBefore) {}
