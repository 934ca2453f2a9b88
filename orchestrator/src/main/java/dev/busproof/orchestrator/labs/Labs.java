package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.DatabaseFailure;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Labs implements PanacheRepositoryBase<Lab, String> {
    private static final Logger LOG = Logger.getLogger(Labs.class);

    private final LabProvisioner provisioner;
    private final LabLogins logins;
    private final Audit audit;

    Labs(LabProvisioner provisioner, LabLogins logins, Audit audit) {
        this.provisioner = provisioner;
        this.logins = logins;
        this.audit = audit;
    }

    public long nextRunNumber(String lab) {
        return findById(lab, LockModeType.PESSIMISTIC_WRITE).nextRunNumber();
    }

    @Transactional
    public ZoneId zoneOf(String lab) {
        return findById(lab).zone();
    }

    @Transactional
    public String nameOf(String lab) {
        return findById(lab).name();
    }

    @Transactional
    LabList list(LabScope scope) {
        Where where = scope.inLab("id");
        return new LabList(list("from Lab " + where.text(), Sort.by("id"), where.values()).stream()
                .map(Labs::view)
                .toList());
    }

    /** The lab exists only if Kafka has its part. What a failed try left there, the next takes over. */
    @Transactional
    LabView create(Caller caller, LabRequest request) {
        var lab = new Lab(request.id(), request.name(), zone(Objects.requireNonNullElse(request.timeZone(), "UTC")));
        if (count("id", lab.id()) > 0) {
            throw exists(lab);
        }
        try {
            persistAndFlush(lab);
            provisioner.provision(lab);
        } catch (PersistenceException e) {
            throw new DatabaseFailure(e).isDuplicate() ? exists(lab) : e;
        } catch (ExecutionException | InterruptedException e) {
            LOG.warnf(e, "Kafka did not set up the lab %s.", lab.id());
            throw ProblemException.unavailable(
                    "Kafka did not set up the lab, so it was not created: " + e.getMessage());
        }
        audit.record(caller, lab.id(), "lab.create", "Created the lab " + lab.id() + ", named '" + lab.name() + "'.");
        return view(lab);
    }

    @Transactional
    LabView change(Caller caller, String id, LabChangeRequest request) {
        Lab lab = visible(caller.scope(), id)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .orElseThrow(() -> unknown(id));
        lab.change(request.name(), zone(request.timeZone()));
        audit.record(
                caller,
                id,
                "lab.change",
                "Set the lab's name to '" + lab.name() + "' and its zone to " + lab.zone() + ".");
        return view(lab);
    }

    /** The lab that a request names in its property {@code lab}, or else the caller's own. */
    public String chosen(LabScope scope, @Nullable String named) {
        String id = named == null ? scope.lab() : named;
        if (id == null) {
            throw ProblemException.invalid("lab", "Name the lab.");
        }
        if (visible(scope, id).count() == 0) {
            throw ProblemException.invalid("lab", "There is no lab " + id + ".");
        }
        return id;
    }

    @Transactional
    KafkaConnection kafkaConnection(String id) {
        return logins.of(findByIdOptional(id).orElseThrow(() -> unknown(id)));
    }

    private PanacheQuery<Lab> visible(LabScope scope, String id) {
        Where where = scope.where("id").and("id = ?", id);
        return find("from Lab " + where.text(), where.values());
    }

    private static ProblemException unknown(String id) {
        return ProblemException.notFound("There is no lab " + id + ".");
    }

    /** Takes only named zones, since a fixed offset would be wrong for half of the year. */
    private static ZoneId zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw ProblemException.invalid("timeZone", "'" + name + "' is not a time zone such as Europe/Brussels.");
        }
        return ZoneId.of(name);
    }

    private static ProblemException exists(Lab lab) {
        return ProblemException.conflict("The lab " + lab.id() + " exists already.");
    }

    private static LabView view(Lab lab) {
        return new LabView(lab.id(), lab.name(), lab.zone().getId(), lab.createdAt());
    }
}
