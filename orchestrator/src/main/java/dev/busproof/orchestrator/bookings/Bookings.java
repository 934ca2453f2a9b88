package dev.busproof.orchestrator.bookings;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the bookings that are not cancelled. */
@ApplicationScoped
public class Bookings implements PanacheRepositoryBase<Booking, UUID> {
    private static final String WITH_RIG = "from Booking b join Rig r on r.id = b.rigId ";

    /** A booking with the name of its rig. */
    public record Entry(Booking booking, String rig) {}

    @Transactional
    public BookingPage page(Caller caller, BookingFilter filter, int offset, int limit) {
        Where where = caller.scope()
                .where("b.labId")
                .and("b.endsAt > ?", Times.parseOr("from", filter.from(), Instant.now()))
                .andIfGiven("b.startsAt < ?", filter.to() == null ? null : Times.parse("to", filter.to()))
                .andIfGiven("b.labId = ?", filter.lab())
                .andIfGiven("r.name = ?", filter.rig())
                .and("b.cancelledAt is null");
        if (filter.mine() != null) {
            where.and(filter.mine() ? "b.holder.id = ?" : "b.holder.id <> ?", caller.account());
        }
        return new BookingPage(
                entries(where, offset, limit).stream()
                        .map(entry -> BookingView.of(entry.booking(), entry.rig(), caller))
                        .toList(),
                count(WITH_RIG + where.text(), where.values()));
    }

    @Transactional
    BookingView get(Caller caller, UUID id) {
        return entries(one(caller.scope(), id), 0, 1).stream()
                .map(entry -> BookingView.of(entry.booking(), entry.rig(), caller))
                .findFirst()
                .orElseThrow(() -> unknown(id));
    }

    /** Earliest first. Either filter may be left out. */
    public List<Entry> endingAfter(LabScope scope, Instant time, @Nullable UUID rig, @Nullable UUID holder, int limit) {
        Where where = scope.where("b.labId")
                .and("b.cancelledAt is null and b.endsAt > ?", time)
                .andIfGiven("b.rigId = ?", rig)
                .andIfGiven("b.holder.id = ?", holder);
        return entries(where, 0, limit);
    }

    /** Loads no booking, which would be stale once the rig is locked. */
    UUID rigOf(LabScope scope, UUID id) {
        Where where = one(scope, id);
        return find("select b.rigId from Booking b " + where.text(), where.values())
                .project(UUID.class)
                .singleResultOptional()
                .orElseThrow(() -> unknown(id));
    }

    static ProblemException unknown(UUID id) {
        return ProblemException.notFound("There is no booking " + id + ". It may have been cancelled.");
    }

    private static Where one(LabScope scope, UUID id) {
        return scope.where("b.labId").and("b.id = ? and b.cancelledAt is null", id);
    }

    private List<Entry> entries(Where where, int offset, int limit) {
        var query = getEntityManager()
                .createQuery(
                        "select b, r.name " + WITH_RIG + "join fetch b.holder " + where.text()
                                + " order by b.startsAt, b.id",
                        Entry.class);
        Object[] values = where.values();
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query.setFirstResult(offset).setMaxResults(limit).getResultList();
    }
}
