package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What users do to bookings. The constraint {@code one_booking_at_a_time} is what forbids an overlap. The rig's lock
 * lines racing requests up before it, so that each loser can be told who won.
 */
@ApplicationScoped
class BookingDesk {
    private static final int MAX_OPEN_PER_RIG = 1000;

    private final Bookings bookings;
    private final RigHolds holds;
    private final Rigs rigs;
    private final Labs labs;
    private final Audit audit;

    BookingDesk(Bookings bookings, RigHolds holds, Rigs rigs, Labs labs, Audit audit) {
        this.bookings = bookings;
        this.holds = holds;
        this.rigs = rigs;
        this.labs = labs;
        this.audit = audit;
    }

    @Transactional
    BookingView book(Caller caller, BookingRequest request) {
        Instant from = Times.parse("from", request.from());
        Instant to = Times.parse("to", request.to());
        Rig rig = rigs.lockNamed(caller.scope(), request.rig());
        Slot slot = Slot.checked(from, to, Times.now());
        requireFree(rig, slot, null);
        var booking = new Booking(
                rig,
                Objects.requireNonNullElse(request.kind(), BookingKind.BOOKING),
                bookings.getEntityManager().find(Account.class, caller.account()),
                slot,
                Objects.requireNonNullElse(request.note(), "").strip());
        bookings.persistAndFlush(booking);
        audit.record(caller, rig.lab(), "booking.create", "Made " + describe(booking, rig) + ".");
        return BookingView.of(booking, rig.name(), caller);
    }

    @Transactional
    BookingView change(Caller caller, UUID id, BookingChangeRequest request) {
        UUID present = bookings.rigOf(caller.scope(), id);
        UUID wanted = request.rig() == null ? present : neighbour(present, request.rig());
        lockBoth(present, wanted);
        Instant now = Times.now();
        Booking booking = changeable(caller, id, present, now);
        Rig rig = rigs.findById(wanted);
        Slot slot = changedSlot(booking, request, now);
        if (booking.hasBegun(now) && !wanted.equals(present)) {
            throw ProblemException.conflict("The booking has begun, so it stays on its rig.");
        }
        requireFree(rig, slot, id);
        String before = describe(booking, rigs.findById(present));
        booking.change(
                rig,
                slot,
                Objects.requireNonNullElse(request.note(), booking.note()).strip());
        bookings.flush();
        audit.record(
                caller,
                rig.lab(),
                "booking.change",
                "Changed " + before + ". It is now for " + place(booking, rig) + ".");
        return BookingView.of(booking, rig.name(), caller);
    }

    @Transactional
    void cancel(Caller caller, UUID id) {
        Rig rig = rigs.lock(bookings.rigOf(caller.scope(), id));
        Instant now = Times.now();
        Booking booking = changeable(caller, id, rig.id(), now);
        String verb = booking.hasBegun(now) ? "Ended " : "Cancelled ";
        audit.record(caller, rig.lab(), "booking.cancel", verb + describe(booking, rig) + ".");
        booking.cancel(now);
    }

    private Booking changeable(Caller caller, UUID id, UUID lockedRig, Instant now) {
        Booking booking = bookings.findById(id);
        if (booking.isCancelled()) {
            throw Bookings.unknown(id);
        }
        if (!booking.isOpenTo(caller)) {
            throw ProblemException.forbidden("Only " + booking.holder() + " or a manager may change this booking.");
        }
        if (!booking.rigId().equals(lockedRig)) {
            throw ProblemException.conflict("The booking has just been moved to another rig. Look at it again.");
        }
        if (booking.isOver(now)) {
            throw ProblemException.conflict("The booking is over, so it cannot be changed.");
        }
        return booking;
    }

    private static Slot changedSlot(Booking booking, BookingChangeRequest request, Instant now) {
        Instant start = booking.slot().from();
        Instant from = Times.parseOr("from", request.from(), start);
        Slot rest = Slot.checked(
                from, Times.parseOr("to", request.to(), booking.slot().to()), now);
        if (!booking.hasBegun(now)) {
            return rest;
        }
        if (!from.equals(start)) {
            throw ProblemException.conflict("The booking has begun, so only its end can change.");
        }
        return new Slot(start, rest.to());
    }

    private void requireFree(Rig rig, Slot slot, @Nullable UUID except) {
        List<RigHold> others = holds.from(List.of(rig.id()), Times.now()).stream()
                .filter(hold -> !hold.booking().equals(except))
                .toList();
        Optional<RigHold> inTheWay = others.stream()
                .filter(hold -> hold.overlaps(slot.from(), slot.to()))
                .findFirst();
        if (inTheWay.isPresent()) {
            ZoneId zone = labs.zoneOf(rig.lab());
            RigHold hold = inTheWay.get();
            throw ProblemException.conflict(rig.name() + " is " + hold.describe() + " "
                    + Times.format(hold.from(), hold.until(), zone) + ". The next free slot of this length starts at "
                    + Times.format(
                            Slot.firstFree(others, slot.from(), slot.length()).from(), zone) + ".");
        }
        if (others.size() >= MAX_OPEN_PER_RIG) {
            throw ProblemException.conflict(rig.name() + " has " + MAX_OPEN_PER_RIG + " bookings ahead already.");
        }
    }

    /** The rig of that name in the lab of another. */
    private UUID neighbour(UUID rig, String name) {
        return rigs.find(
                        "select r.id from Rig r join Rig old on old.labId = r.labId"
                                + " where old.id = ?1 and r.forTries = false and ?2 in (r.name, r.labId || '/' || r.name)",
                        rig,
                        name)
                .project(UUID.class)
                .singleResultOptional()
                .orElseThrow(
                        () -> ProblemException.invalid("rig", "The booking's lab has no rig named '" + name + "'."));
    }

    /** In the order in which an agent's status locks them, or the two could wait for each other. */
    private void lockBoth(UUID one, UUID other) {
        rigs.find("id in ?1", Sort.by("name"), List.of(one, other))
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
    }

    private String describe(Booking booking, Rig rig) {
        String what = booking.kind() == BookingKind.MAINTENANCE ? "a maintenance block" : "a booking";
        return what + " of " + booking.holder() + " for " + place(booking, rig);
    }

    private String place(Booking booking, Rig rig) {
        return rig.name() + " "
                + Times.format(booking.slot().from(), booking.slot().to(), labs.zoneOf(rig.lab()));
    }
}
