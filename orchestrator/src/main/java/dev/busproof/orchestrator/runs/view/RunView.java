package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.evidence.ThinnedTrace;
import dev.busproof.orchestrator.runs.queue.ScheduleView;
import dev.busproof.orchestrator.sequences.UsedSequence;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RunView(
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
        ScheduleView schedule,

        @Schema(description = "In the order of the plan. A run that is over has one for every case.")
        List<ResultView> results,

        @Schema(description = "The number of the last stored telegram, or 0.")
        long lastTelegram,

        String catalogVersion,

        @Schema(description = "As requested; once the run has started, all items in force.")
        Map<String, String> declaration,

        @Schema(description = "As requested; once the run has started, all values in force.")
        Map<String, String> parameters,

        RigSnapshotView rigSnapshot,

        @Schema(description = "The agent's, once the run has started.") @Nullable
        String softwareVersion,

        long seed,
        int promptTimeoutSeconds,

        @Schema(description = "The device of the register, in the version that the run tests.") @Nullable
        DeclarationView declared,

        @Schema(description = "Counts from 1, and rises each time that the run is resumed.")
        int attempt,

        @Schema(description = "What concerns the whole run, such as a device that contradicts its declaration.")
        List<String> remarks,

        @Schema(description = "What the rig file names, as it stood when each attempt started.")
        List<UsedEquipment> equipment,

        @Schema(description = "For the suite `own`, the versions of the lab's files that it runs, included ones too.")
        List<UsedSequence> sequences,

        @Schema(description = "Null while the run has its whole trace.") @Nullable
        ThinnedTrace thinned) {}
