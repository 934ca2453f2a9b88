package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Event;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;

/** Keeps what a late agent sends of an attempt that another has followed, apart from the run's evidence. */
@ApplicationScoped
public class LateEvents implements PanacheRepositoryBase<LateEvent, Long> {
    static final int PAGE = 20;
    private static final String OF_ATTEMPT = "from LateEvent where runId = ?1 and attempt = ?2";

    /** Whether the event is of an earlier attempt, and comes from the agent that had that attempt. */
    public boolean isLate(Run run, Event.RunEvent event) {
        return event.attempt() < run.attempt()
                && !getEntityManager()
                        .createQuery(
                                "select id from EarlierAttempt where runId = ?1 and attempt = ?2 and agent = ?3",
                                Long.class)
                        .setParameter(1, run.id())
                        .setParameter(2, event.attempt())
                        .setParameter(3, event.agent())
                        .getResultList()
                        .isEmpty();
    }

    public void keep(Run run, Event.RunEvent event, Instant arrivedAt) {
        persist(new LateEvent(run, event, arrivedAt));
    }

    long countOf(Run run, int attempt) {
        return count(OF_ATTEMPT, run.id(), attempt);
    }

    List<PastResultView> resultsOf(Run run, int attempt) {
        return find(
                        "select caseId, verdict, reason " + OF_ATTEMPT + " and verdict is not null order by sequence",
                        run.id(),
                        attempt)
                .project(PastResultView.class)
                .list();
    }

    List<LateEventView> after(Run run, int attempt, long sequence) {
        return find(
                        "select sequence, arrivedAt, message " + OF_ATTEMPT + " and sequence > ?3 order by sequence",
                        run.id(),
                        attempt,
                        sequence)
                .project(LateEventView.class)
                .page(0, PAGE)
                .list();
    }
}
