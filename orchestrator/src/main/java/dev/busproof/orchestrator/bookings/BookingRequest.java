package dev.busproof.orchestrator.bookings;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record BookingRequest(
        @Schema(description = "NAME, or LAB/NAME where the name alone is ambiguous.") @NotBlank @Size(max = 200)
        String rig,

        @Schema(description = "ISO 8601 with an offset. A time that has passed means now.", format = "date-time")
        @NotNull
        String from,

        @Schema(description = "The first moment after the slot.", format = "date-time") @NotNull
        String to,

        @Schema(description = "`booking` if left out.") @Nullable
        BookingKind kind,

        @Size(max = MAX_NOTE) @Nullable String note) {
    static final int MAX_NOTE = 200;
}
