package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.Run;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Reads the queue of a rig. */
@Singleton
class WaitingRuns {
    /** A run that takes any rig waits where its device is or, while that is on the shelf, where it was queued. */
    private static final String ITS_RIG = "coalesce(d.rigId, r.rigId)";

    private static final String RUNS =
            "from Run r left join Device d on d.id = r.deviceId and r.ticket.rigNeeds is not null";

    private final EntityManager database;

    record Turn(UUID owner, Instant startedAt) {}

    WaitingRuns(EntityManager database) {
        this.database = database;
    }

    List<Waiting> on(Rig rig) {
        return database.createQuery(
                        "select r.id, r.number, r.queuedBy.id, r.ticket, r.catalogVersion, r.deviceId, r.declarationVersion "
                                + RUNS + " where r.state = QUEUED and r.labId = ?1 and " + ITS_RIG + " = ?2",
                        Waiting.class)
                .setParameter(1, rig.lab())
                .setParameter(2, rig.id())
                .getResultList();
    }

    UUID rigOf(Run run) {
        if (!run.ticket().takesAnyRig()) {
            return run.rigId();
        }
        return database.createQuery("select " + ITS_RIG + " " + RUNS + " where r.id = ?1", UUID.class)
                .setParameter(1, run.id())
                .getSingleResult();
    }

    /** When the latest run of each of these runs' users started on the rig. */
    Map<UUID, Instant> lastTurns(Rig rig, List<Waiting> runs) {
        return database
                .createQuery(
                        "select r.queuedBy.id, max(r.startedAt) from Run r where r.rigId = ?1 and r.queuedBy.id in ?2"
                                + " and r.startedAt is not null group by r.queuedBy.id",
                        Turn.class)
                .setParameter(1, rig.id())
                .setParameter(2, runs.stream().map(Waiting::owner).distinct().toList())
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Turn::owner, Turn::startedAt));
    }
}
