package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.runs.Run;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ScheduleView(
        Priority priority,
        @Nullable Instant notBefore,

        @Schema(description = "Whether the run takes any rig that holds its device and has the equipment.")
        boolean anyRig,

        @Schema(description = "The rig that has the run, or for which it waits at present.")
        UUID rigId,

        @Schema(description = "Whether a manager put it ahead of all others.")
        boolean putFirst,

        @Schema(description = "About how long the run takes.")
        long expectedSeconds,

        @Schema(description = "When a waiting run should start. Null if somebody has to act first.") @Nullable
        Instant expectedStart,

        @Schema(description = "From 1, in the order in which the rig's waiting runs should start.") @Nullable
        Integer place) {

    public static ScheduleView of(Run run, @Nullable Outlook outlook) {
        Ticket ticket = run.ticket();
        return new ScheduleView(
                ticket.priority(),
                ticket.notBefore(),
                ticket.takesAnyRig(),
                outlook == null ? run.rigId() : outlook.rig(),
                ticket.isPutFirst(),
                ticket.expected().toSeconds(),
                outlook == null ? null : outlook.start(),
                outlook == null ? null : outlook.place());
    }
}
