package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Notifications;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class Runs implements PanacheRepositoryBase<Run, UUID> {
    private final Rigs rigs;
    private final Notifications notifications;

    /** A run and its rig, whose lock is held. */
    public record Locked(Run run, Rig rig) {}

    Runs(Rigs rigs, Notifications notifications) {
        this.rigs = rigs;
        this.notifications = notifications;
    }

    /** The subject of the notifications about a run. */
    public static String subject(UUID run) {
        return "run/" + run;
    }

    /** Another lab's run is answered like one that does not exist. */
    public Run visible(LabScope scope, UUID id) {
        Where where = scope.whereRun("r").and("r.id = ?", id);
        return find("from Run r " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> unknown(id));
    }

    public Optional<Locked> lock(LabScope scope, UUID id) {
        Where where = scope.where("labId").and("id = ?", id);
        return find("select rigId from Run " + where.text(), where.values())
                .project(UUID.class)
                .singleResultOptional()
                .map(rigs::lock)
                .map(rig -> withItsRig(findById(id), rig));
    }

    /** A run that follows its device may have started on another rig while the caller waited for the lock. */
    private Locked withItsRig(Run run, Rig locked) {
        if (run.rigId().equals(locked.id())) {
            return new Locked(run, locked);
        }
        Rig present = rigs.lock(run.rigId());
        getEntityManager().refresh(run);
        return new Locked(run, present);
    }

    /** Has viewers read the run again once the transaction commits. */
    public void changed(Run run) {
        run.nextRevision();
        wakeViewers(run);
    }

    public void wakeViewers(Run run) {
        notifications.send(subject(run.id()));
    }

    Optional<Run> runningOn(Rig rig) {
        return find("rigId = ?1 and state = RUNNING", rig.id()).singleResultOptional();
    }

    /**
     * When the rig's running run should end, which may have passed. Callers hold no lock, so this reads the columns: an
     * entity that they loaded before may still show the run as waiting.
     */
    public Optional<Instant> expectedEndOn(Rig rig) {
        return getEntityManager()
                .createQuery(
                        "select startedAt, ticket.expectedMillis from Run where rigId = ?1 and state = RUNNING",
                        Object[].class)
                .setParameter(1, rig.id())
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> ((Instant) row[0]).plusMillis((Long) row[1]).truncatedTo(ChronoUnit.SECONDS));
    }

    /**
     * Gives a waiting run to the holder of a rig's lock. One that follows its device may still be guarded by another
     * rig's lock. That is only tried, since its holder may be waiting for ours.
     */
    Optional<Run> claim(UUID id, Rig rig) {
        UUID guard = find("select rigId from Run where id = ?1", id)
                .project(UUID.class)
                .singleResult();
        boolean guarded = guard.equals(rig.id())
                || !getEntityManager()
                        .createNativeQuery("select 1 from rig where id = ?1 for no key update skip locked")
                        .setParameter(1, guard)
                        .getResultList()
                        .isEmpty();
        return guarded
                ? find("id = ?1 and rigId = ?2 and state = QUEUED", id, guard).singleResultOptional()
                : Optional.empty();
    }

    long queuedOn(Rig rig) {
        return count("rigId = ?1 and state = QUEUED", rig.id());
    }

    /** One of the given runs that was on this rig and whose last event has not come. */
    Optional<Run> stillOpenOn(Rig rig, List<UUID> candidates) {
        return find(
                        "rigId = ?1 and id in ?2 and lease.agent is not null and lease.finalSequence is null",
                        rig.id(),
                        candidates)
                .firstResultOptional();
    }

    @Transactional
    List<UUID> expired(String lab, Instant time) {
        return find("select id from Run where labId = ?1 and state = RUNNING and lease.expiresAt < ?2", lab, time)
                .project(UUID.class)
                .list();
    }

    public static ProblemException unknown(UUID id) {
        return ProblemException.notFound("There is no run " + id + ".");
    }
}
