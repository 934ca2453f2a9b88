package dev.busproof.orchestrator.statistics;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record RigUse(
        @Schema(description = "The first moment of the period.")
        Instant start,

        @Schema(description = "Its end or, if that lies ahead, now.")
        Instant end,

        @Schema(description = "The busiest first.") List<UsedRig> items) {
    public record UsedRig(
            String lab,
            String rig,

            @Schema(description = "The runs that started on it.")
            RunSet runs,

            @Schema(description = "For how long they held it, in all their attempts.")
            long busyMillis,

            long longestWaitMillis) {}
}
