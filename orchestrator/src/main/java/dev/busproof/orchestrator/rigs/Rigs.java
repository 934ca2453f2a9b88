package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A rig's row lock guards the rig and all of its runs. Take it before loading either, or the session holds a stale copy.
 */
@ApplicationScoped
public class Rigs implements PanacheRepositoryBase<Rig, UUID> {
    @Transactional
    public List<RigView> list(LabScope scope) {
        return matching(scope.where("labId")).list().stream().map(Rigs::view).toList();
    }

    @Transactional
    RigView get(LabScope scope, UUID id) {
        return view(one(scope, id, LockModeType.NONE));
    }

    /** The agent's next status starts the run that waits. */
    @Transactional
    RigView clearAttention(LabScope scope, UUID id) {
        Rig rig = one(scope, id, LockModeType.PESSIMISTIC_WRITE);
        rig.clearAttention();
        return view(rig);
    }

    public Rig lock(UUID id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** @param name NAME or LAB/NAME */
    public Rig lockNamed(LabScope scope, String name) {
        List<Rig> found =
                named(scope, name).withLock(LockModeType.PESSIMISTIC_WRITE).list();
        if (found.isEmpty()) {
            throw ProblemException.invalid("rig", "There is no rig named '" + name + "'.");
        }
        if (found.size() > 1) {
            String choices =
                    found.stream().map(rig -> rig.lab() + "/" + rig.name()).collect(Collectors.joining(", "));
            throw ProblemException.invalid(
                    "rig", "Several labs have a rig named '" + name + "'. Name one of " + choices + ".");
        }
        return found.get(0);
    }

    PanacheQuery<Rig> named(LabScope scope, String name) {
        int slash = name.indexOf('/');
        return matching(scope.where("labId")
                .andIfGiven("labId = ?", slash < 0 ? null : name.substring(0, slash))
                .and("name = ?", name.substring(slash + 1)));
    }

    PanacheQuery<Rig> matching(Where where) {
        return find("from Rig " + where.text(), Sort.by("labId", "name"), where.values());
    }

    private Rig one(LabScope scope, UUID id, LockModeType lock) {
        return matching(scope.where("labId").and("id = ?", id))
                .withLock(lock)
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no rig " + id + "."));
    }

    private static RigView view(Rig rig) {
        Instant now = Instant.now();
        RigSetup setup = rig.setup();
        return new RigView(
                rig.id(),
                rig.lab(),
                rig.name(),
                rig.state(now),
                rig.reason(now),
                rig.attention(),
                rig.run(),
                setup.description(),
                setup.device(),
                setup.simulated(),
                setup.isolated(),
                setup.equipment(),
                new TreeMap<>(setup.declaration()),
                new TreeMap<>(setup.parameters()),
                rig.agent(),
                rig.softwareVersion(),
                rig.catalogVersion(),
                rig.lastSeenAt());
    }
}
