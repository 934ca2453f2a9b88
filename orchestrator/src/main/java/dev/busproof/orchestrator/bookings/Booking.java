package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Change a booking only while its rig is locked, so that no run starts on an outdated calendar. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class Booking {
    @Id
    private UUID id;

    private String labId;
    private UUID rigId;

    @Enumerated(EnumType.STRING)
    private BookingKind kind;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Account holder;

    private Instant startsAt;
    private Instant endsAt;
    private String note;
    private int revision;
    private Instant changedAt;
    private @Nullable Instant cancelledAt;

    protected Booking() {}
}
