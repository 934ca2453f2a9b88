package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.accounts.Caller;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record BookingView(
        UUID id,
        String lab,
        String rig,
        UUID rigId,
        BookingKind kind,
        String holder,
        Instant from,

        @Schema(description = "The first moment after the slot.")
        Instant to,

        String note,

        @Schema(description = "Whether the caller is the holder.")
        boolean mine,

        @Schema(description = "Whether the caller may move, extend or cancel it.")
        boolean changeable) {

    static BookingView of(Booking booking, String rig, Caller caller) {
        return new BookingView(
                booking.id(),
                booking.lab(),
                rig,
                booking.rigId(),
                booking.kind(),
                booking.holder(),
                booking.slot().from(),
                booking.slot().to(),
                booking.note(),
                booking.isHeldBy(caller),
                booking.isOpenTo(caller) && !booking.isOver(Instant.now()));
    }
}
