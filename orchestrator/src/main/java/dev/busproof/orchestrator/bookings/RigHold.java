package dev.busproof.orchestrator.bookings;

import java.time.Instant;
import java.util.UUID;

/** A booking or a block for maintenance. It holds the rig from {@code from} up to, but not at, {@code until}. */
public record RigHold(
        UUID booking,
        UUID rig,
        BookingKind kind,
        UUID holderId,
        String holder,
        Instant from,
        Instant until,
        String note) {

    public boolean isMaintenance() {
        return kind == BookingKind.MAINTENANCE;
    }

    public boolean covers(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    /** Whether the runs of this account may use the rig meanwhile. */
    public boolean admits(UUID account) {
        return !isMaintenance() && holderId.equals(account);
    }

    public boolean overlaps(Instant start, Instant end) {
        return from.isBefore(end) && start.isBefore(until);
    }

    /** Fits after "the rig is". */
    public String describe() {
        return (isMaintenance() ? "blocked for maintenance by " : "booked by ") + holder;
    }
}
