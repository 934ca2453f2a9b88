package dev.busproof.orchestrator.calendar;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record FreeSlotView(
        String lab,
        String rig,
        UUID rigId,
        Instant from,
        Instant to,

        @Schema(description = "About how long the cases take on this rig.")
        long expectedSeconds,

        @Schema(description = "How many cases were asked for or, if none was, are for the kind of device on this rig.")
        int cases,

        @Schema(description = "How many of the cases this rig has the equipment for.")
        int runnableCases,

        @Schema(description = "Why the rig takes no work at present.") @Nullable
        String trouble) {}
