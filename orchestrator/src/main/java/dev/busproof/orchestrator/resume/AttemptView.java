package dev.busproof.orchestrator.resume;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record AttemptView(
        int attempt,
        String agent,
        @Nullable String softwareVersion,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,

        @Schema(description = "Why it was interrupted.") @Nullable
        String reason,

        @Schema(description = "The run's telegrams above this number belong to later attempts.")
        long lastTelegram,

        String resumedBy,
        Instant resumedAt,

        @Schema(description = "Its results that are no longer in force, oldest first.")
        List<PastResultView> replaced,

        @Schema(description = "How many of its events came after the run was resumed.")
        long lateEvents,

        @Schema(description = "The verdicts among those events. They never were in force.")
        List<PastResultView> lateResults) {}
