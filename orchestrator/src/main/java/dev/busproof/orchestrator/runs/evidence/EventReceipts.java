package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Event;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;

/** Which events of a run have been stored. A receipt commits with its event. */
@Singleton
public class EventReceipts {
    private final EntityManager database;

    EventReceipts(EntityManager database) {
        this.database = database;
    }

    /** Gives false for a repeat. */
    public boolean add(Run run, Event.RunEvent event) {
        return database.createNativeQuery(
                                "insert into event_receipt (run_id, attempt, sequence, lab_id) values (?1, ?2, ?3, ?4) on conflict do nothing")
                        .setParameter(1, run.id())
                        .setParameter(2, event.attempt())
                        .setParameter(3, event.sequence())
                        .setParameter(4, run.lab())
                        .executeUpdate()
                == 1;
    }

    public long missingUpTo(Run run, long sequence) {
        return (Long) database.createNativeQuery(
                        "select ?3 - count(*) from event_receipt where run_id = ?1 and attempt = ?2 and sequence <= ?3",
                        Long.class)
                .setParameter(1, run.id())
                .setParameter(2, run.attempt())
                .setParameter(3, sequence)
                .getSingleResult();
    }

    /** Whether an event of the present attempt is missing although a later one is stored. */
    public boolean hasGaps(Run run) {
        return (Boolean) database.createNativeQuery(
                        "select count(*) < coalesce(max(sequence), 0) from event_receipt where run_id = ?1 and attempt = ?2",
                        Boolean.class)
                .setParameter(1, run.id())
                .setParameter(2, run.attempt())
                .getSingleResult();
    }
}
