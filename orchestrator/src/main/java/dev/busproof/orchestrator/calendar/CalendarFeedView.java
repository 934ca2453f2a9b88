package dev.busproof.orchestrator.calendar;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CalendarFeedView(
        UUID id,
        @Nullable String lab,

        @Schema(description = "Null for the caller's own bookings on all rigs.") @Nullable
        String rig,

        Instant createdAt,

        @Schema(description = "When a calendar app last read it.") @Nullable
        Instant fetchedAt) {}
