package dev.busproof.orchestrator.bookings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Tells who has booked or blocked a rig. */
@ApplicationScoped
public class RigHolds {
    private static final String HOLDS = "select b.id, b.rigId, b.kind, h.id, h.name, b.startsAt, b.endsAt, b.note"
            + " from Booking b join b.holder h where b.cancelledAt is null and b.rigId in ?1 and b.endsAt > ?2";

    private final EntityManager database;

    RigHolds(EntityManager database) {
        this.database = database;
    }

    public Optional<RigHold> at(UUID rig, Instant time) {
        return Optional.ofNullable(at(List.of(rig), time).get(rig));
    }

    /** By rig. One that nobody holds at that time has no entry. */
    @Transactional
    public Map<UUID, RigHold> at(Collection<UUID> rigs, Instant time) {
        return database
                .createQuery(HOLDS + " and b.startsAt <= ?2", RigHold.class)
                .setParameter(1, rigs)
                .setParameter(2, time)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(RigHold::rig, hold -> hold));
    }

    /** All that have not ended by that time, earliest first. */
    @Transactional
    public List<RigHold> from(Collection<UUID> rigs, Instant time) {
        return database.createQuery(HOLDS + " order by b.startsAt", RigHold.class)
                .setParameter(1, rigs)
                .setParameter(2, time)
                .getResultList();
    }
}
