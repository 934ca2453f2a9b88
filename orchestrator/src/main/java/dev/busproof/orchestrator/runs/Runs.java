package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Notifications;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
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
        Where where = scope.where("labId").and("id = ?", id);
        return find("from Run " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> unknown(id));
    }

    public Optional<Locked> lock(LabScope scope, UUID id) {
        Where where = scope.where("labId").and("id = ?", id);
        return find("select rigId from Run " + where.text(), where.values())
                .project(UUID.class)
                .singleResultOptional()
                .map(rigs::lock)
                .map(rig -> new Locked(findById(id), rig));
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

    /** A run of another catalog version waits, since the agent would refuse it, and lets those behind it pass. */
    Optional<Run> nextFor(Rig rig) {
        return find(
                        "rigId = ?1 and state = QUEUED and catalogVersion = ?2",
                        Sort.by("number"),
                        rig.id(),
                        rig.catalogVersion())
                .firstResultOptional();
    }

    long queuedOn(Rig rig) {
        return count("rigId = ?1 and state = QUEUED", rig.id());
    }

    public long queuedBefore(Run run) {
        return count(
                "rigId = ?1 and state = QUEUED and catalogVersion = ?2 and number < ?3",
                run.rigId(),
                run.catalogVersion(),
                run.number());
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

    static ProblemException unknown(UUID id) {
        return ProblemException.notFound("There is no run " + id + ".");
    }
}
