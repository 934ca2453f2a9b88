package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.queue.ScheduleView;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RunSummary(
        UUID id,

        @Schema(description = "Counts the runs of the lab, for people.")
        long number,

        String lab,
        String rig,
        String device,
        @Nullable String suite,
        RunState state,

        @Schema(description = "Why the run waits, or why it ended early.") @Nullable
        String reason,

        boolean cancelRequested,
        boolean simulated,
        VerdictCounts counts,
        String queuedBy,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        ScheduleView schedule) {}
