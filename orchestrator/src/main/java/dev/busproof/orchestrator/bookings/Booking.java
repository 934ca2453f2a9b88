package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.rigs.Rig;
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

    Booking(Rig rig, BookingKind kind, Account holder, Slot slot, String note) {
        this.id = UUID.randomUUID();
        this.labId = rig.lab();
        this.rigId = rig.id();
        this.kind = kind;
        this.holder = holder;
        this.startsAt = slot.from();
        this.endsAt = slot.to();
        this.note = note;
        this.changedAt = Instant.now();
    }

    void change(Rig rig, Slot slot, String newNote) {
        rigId = rig.id();
        startsAt = slot.from();
        endsAt = slot.to();
        note = newNote;
        revise();
    }

    /** The part that has passed stays in the calendar, as the record of who had the rig. */
    void cancel(Instant now) {
        if (hasBegun(now)) {
            endsAt = now;
        } else {
            cancelledAt = now;
        }
        revise();
    }

    private void revise() {
        revision++;
        changedAt = Instant.now();
    }

    boolean hasBegun(Instant now) {
        return startsAt.isBefore(now);
    }

    boolean isOver(Instant now) {
        return !endsAt.isAfter(now);
    }

    boolean isOpenTo(Caller caller) {
        return caller.role().manages() || (caller.role().operates() && isHeldBy(caller));
    }

    boolean isHeldBy(Caller caller) {
        return holder.id().equals(caller.account());
    }

    boolean isCancelled() {
        return cancelledAt != null;
    }

    public UUID id() {
        return id;
    }

    public String lab() {
        return labId;
    }

    UUID rigId() {
        return rigId;
    }

    public BookingKind kind() {
        return kind;
    }

    public String holder() {
        return holder.name();
    }

    public Slot slot() {
        return new Slot(startsAt, endsAt);
    }

    public String note() {
        return note;
    }

    public int revision() {
        return revision;
    }

    public Instant changedAt() {
        return changedAt;
    }
}
