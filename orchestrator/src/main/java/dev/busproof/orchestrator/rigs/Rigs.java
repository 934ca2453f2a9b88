package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.protocol.VirtualDevices;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A rig's row lock guards the rig and all of its runs. Take it before loading either, or the session holds a stale copy.
 */
@ApplicationScoped
public class Rigs implements PanacheRepositoryBase<Rig, UUID> {
    private final RigViews views;
    private final Audit audit;

    Rigs(RigViews views, Audit audit) {
        this.views = views;
        this.audit = audit;
    }

    @Transactional
    public List<RigView> list(LabScope scope) {
        return views.of(matching(listed(scope)).list());
    }

    @Transactional
    List<RigView> forTries(LabScope scope, @Nullable String lab) {
        return views.of(
                matching(scope.where("labId").andIfGiven("labId = ?", lab).and("forTries = true"))
                        .list());
    }

    /** The rigs that people set up, book and put devices on. The virtual devices for tries are none of them. */
    public static Where listed(LabScope scope) {
        return scope.where("labId").and("forTries = false");
    }

    @Transactional
    public RigView get(LabScope scope, UUID id) {
        return views.of(one(scope, id, LockModeType.NONE));
    }

    /** The agent's next status starts a health check, and the run that waits follows it. */
    @Transactional
    RigView clearAttention(Caller caller, UUID id) {
        Rig rig = one(caller.scope(), id, LockModeType.PESSIMISTIC_WRITE);
        String cause = rig.attention();
        if (cause != null) {
            rig.clearAttention();
            audit.record(caller, rig.lab(), "rig.clear-attention", "Saw to " + rig.name() + ": " + cause);
        }
        return views.of(rig);
    }

    public Rig lock(UUID id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** @param name NAME or LAB/NAME */
    public Rig lockNamed(LabScope scope, String name) {
        return lockOnly(named(scope, name), name);
    }

    /** As {@link #lockNamed}, but the name may also be that of a virtual device. */
    public Rig lockForOwnCases(LabScope scope, String name) {
        return lockOnly(named(scope.where("labId"), name), name);
    }

    private static Rig lockOnly(PanacheQuery<Rig> query, String name) {
        List<Rig> found = query.withLock(LockModeType.PESSIMISTIC_WRITE).list();
        if (found.isEmpty() && VirtualDevices.isRigName(name.substring(name.indexOf('/') + 1))) {
            throw ProblemException.invalid(
                    "rig",
                    "There is no rig named '" + name
                            + "'. Virtual devices take only a lab's own cases, and an agent of the lab has to offer them.");
        }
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
        return named(listed(scope), name);
    }

    private PanacheQuery<Rig> named(Where among, String name) {
        int slash = name.indexOf('/');
        return matching(among.andIfGiven("labId = ?", slash < 0 ? null : name.substring(0, slash))
                .and("name = ?", name.substring(slash + 1)));
    }

    PanacheQuery<Rig> matching(Where where) {
        return find("from Rig " + where.text(), Sort.by("labId", "name"), where.values());
    }

    public Rig one(LabScope scope, UUID id, LockModeType lock) {
        return matching(listed(scope).and("id = ?", id))
                .withLock(lock)
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no rig " + id + "."));
    }
}
