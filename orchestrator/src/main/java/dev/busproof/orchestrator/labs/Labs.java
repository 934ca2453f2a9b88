package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.database.DatabaseFailure;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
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

@ApplicationScoped
public class Labs implements PanacheRepositoryBase<Lab, String> {
    private static final Logger LOG = Logger.getLogger(Labs.class);

    private final LabProvisioner provisioner;
    private final LabLogins logins;

    Labs(LabProvisioner provisioner, LabLogins logins) {
        this.provisioner = provisioner;
        this.logins = logins;
    }

    public long nextRunNumber(String lab) {
        return findById(lab, LockModeType.PESSIMISTIC_WRITE).nextRunNumber();
    }

    @Transactional
    public ZoneId zoneOf(String lab) {
        return findById(lab).zone();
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
    LabView create(LabRequest request) {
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
        return view(lab);
    }

    @Transactional
    KafkaConnection kafkaConnection(String id) {
        return logins.of(
                findByIdOptional(id).orElseThrow(() -> ProblemException.notFound("There is no lab " + id + ".")));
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
