package dev.busproof.orchestrator.retention;

import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.Turns;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunLog;
import dev.busproof.orchestrator.runs.evidence.ThinnedTraces;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Asks the database to thin out traces. Which of them may go is the database's decision, in {@code thinnable_run}. */
@Singleton
class Thinning {
    private static final String DUE = """
            select id from thinnable_run r
            where ended_at < ?1 and exists (select 1 from telegram where run_id = r.id)
            order by ended_at limit 500
            """;
    private static final String THIN = "insert into thinned_trace (run_id) select id from thinnable_run where id = ?1";

    private final EntityManager database;
    private final ThinnedTraces thinned;
    private final Audit audit;
    private final RunLog log;

    Thinning(EntityManager database, ThinnedTraces thinned, Audit audit, RunLog log) {
        this.database = database;
        this.thinned = thinned;
        this.audit = audit;
        this.log = log;
    }

    /** The oldest few. */
    @Transactional
    List<UUID> due(Instant endedBefore) {
        List<?> ids = database.createNativeQuery(DUE, UUID.class)
                .setParameter(1, endedBefore)
                .getResultList();
        return ids.stream().map(UUID.class::cast).toList();
    }

    /** Does nothing if a campaign was opened meanwhile, or another orchestrator was first. */
    @Transactional
    void thin(UUID id, int days) {
        Turns.take(database, "retention");
        // The trigger takes this lock too, but only after the statement has chosen its row.
        database.createNativeQuery("lock table campaign in share mode").executeUpdate();
        if (database.createNativeQuery(THIN).setParameter(1, id).executeUpdate() == 0) {
            return;
        }
        Run run = database.find(Run.class, id);
        String telegrams = Words.count(thinned.of(run).orElseThrow().telegrams(), "telegram");
        audit.record(
                "Retention",
                run.lab(),
                "run.thin",
                "Deleted the " + telegrams + " of run " + run.number() + ", which ended more than "
                        + Words.count(days, "day") + " ago.");
        log.note(run, "is thinned out: " + telegrams + " deleted.");
    }
}
