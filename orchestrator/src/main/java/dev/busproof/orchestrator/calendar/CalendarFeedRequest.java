package dev.busproof.orchestrator.calendar;

import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CalendarFeedRequest(
        @Schema(description = "NAME or LAB/NAME, for all bookings of that rig. Left out, the caller's own on all rigs.")
        @Size(max = 200)
        @Nullable
        String rig) {}
