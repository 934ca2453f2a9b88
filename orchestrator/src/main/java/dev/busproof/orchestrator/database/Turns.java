package dev.busproof.orchestrator.database;

import jakarta.persistence.EntityManager;

/** Has transactions that concern one subject go one after the other, on all orchestrators. */
public final class Turns {
    private Turns() {}

    /** Waits for the turn, and keeps it until the transaction ends. */
    public static void take(EntityManager database, String subject) {
        database.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, subject)
                .getSingleResult();
    }
}
