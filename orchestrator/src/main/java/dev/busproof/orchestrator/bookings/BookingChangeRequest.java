package dev.busproof.orchestrator.bookings;

import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What is left out stays as it is.")
public record BookingChangeRequest(
        @Schema(description = "Another rig of the same lab.") @Size(max = 200) @Nullable
        String rig,

        @Schema(format = "date-time") @Nullable String from,
        @Schema(format = "date-time") @Nullable String to,
        @Size(max = BookingRequest.MAX_NOTE) @Nullable String note) {}
