package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the rig for which a request waits, and what the request means there. */
@Singleton
class Placing {
    private final RunPlanner planner;
    private final Rigs rigs;
    private final Devices devices;
    private final Catalogs catalogs;

    /**
     * @param rig locked
     * @param needs what any other rig must have to take the run; null if the request names its rig
     */
    record Placement(Rig rig, RunPlan plan, @Nullable RigNeeds needs) {}

    Placing(RunPlanner planner, Rigs rigs, Devices devices, Catalogs catalogs) {
        this.planner = planner;
        this.rigs = rigs;
        this.devices = devices;
        this.catalogs = catalogs;
    }

    Placement place(LabScope scope, RunRequest request) {
        RunPlan requested = planner.plan(request);
        if (request.rig() != null) {
            Rig rig = rigs.lockNamed(scope, request.rig());
            return new Placement(rig, planner.onRig(requested, rig, request.device()), null);
        }
        UUID id = request.device();
        if (id == null) {
            throw ProblemException.invalid("rig", "Name a rig, or a device for any rig that holds it.");
        }
        return anywhere(
                requested,
                devices.lookUp(scope, id)
                        .orElseThrow(() -> ProblemException.invalid("device", "There is no device " + id + ".")));
    }

    /** A run that no rig of the lab could take would wait for ever, and is refused. */
    private Placement anywhere(RunPlan requested, Device device) {
        RunPlan plan = planner.forDevice(requested, device);
        List<Rig> candidates = rigs.list("labId", Sort.by("name"), device.lab()).stream()
                .sorted(Comparator.comparing((Rig rig) -> !rig.id().equals(device.rigId())))
                .toList();
        Rig rig = candidates.stream()
                .filter(candidate -> needs(plan, candidate).areMetBy(candidate.setup()))
                .findFirst()
                .orElseThrow(() -> noneFits(plan, candidates));
        // Both were read without their locks.
        rigs.getEntityManager().refresh(rig, LockModeType.PESSIMISTIC_WRITE);
        rigs.getEntityManager().refresh(device, LockModeType.PESSIMISTIC_READ);
        RunPlan current = planner.forDevice(requested, device);
        return new Placement(rig, current, needs(current, rig));
    }

    private RigNeeds needs(RunPlan plan, Rig rig) {
        StoredCatalog catalog = catalogs.version(plan.catalogVersion());
        return RigNeeds.of(
                planner.applicable(plan, rig).stream().map(catalog::entry).toList());
    }

    private ProblemException noneFits(RunPlan plan, List<Rig> candidates) {
        if (candidates.isEmpty()) {
            return ProblemException.invalid("rig", "The device's lab has no rig.");
        }
        Rig rig = candidates.get(0);
        return ProblemException.invalid(
                "rig",
                "No rig of the lab has all that these cases need: " + rig.name() + " lacks "
                        + needs(plan, rig).lackingOn(rig.setup(), catalogs.version(plan.catalogVersion()))
                        + ". Choose fewer cases, or name a rig to run those that it can.");
    }
}
