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
        Placement placement = request.asksForOwnCases() ? placeOwn(scope, request) : placeStandard(scope, request);
        if (placement.plan().cases().isEmpty()) {
            throw ProblemException.invalid(
                    "suite",
                    "No case runs by default on the kind of device that is declared. Name a suite or cases, or correct the declaration.");
        }
        return placement;
    }

    private Placement placeStandard(LabScope scope, RunRequest request) {
        RunPlan requested = planner.plan(request);
        String name = request.rig();
        return name == null
                ? anywhere(requested, request, deviceOf(scope, request))
                : on(rigs.lockNamed(scope, name), requested, request);
    }

    /** The rig or the device says whose cases are meant, so no lab's ever run in another. */
    private Placement placeOwn(LabScope scope, RunRequest request) {
        String name = request.rig();
        if (name == null) {
            Device device = deviceOf(scope, request);
            return anywhere(planner.planOwn(request, device.lab()), request, device);
        }
        Rig rig = rigs.lockForOwnCases(scope, name);
        if (rig.isForTries() && request.device() != null) {
            throw ProblemException.invalid("device", "A try on a virtual device tests no device of the register.");
        }
        return on(rig, planner.planOwn(request, rig.lab()), request);
    }

    private Placement on(Rig rig, RunPlan requested, RunRequest request) {
        return new Placement(rig, chosen(planner.onRig(requested, rig, request.device()), request, rig), null);
    }

    private RunPlan chosen(RunPlan plan, RunRequest request, Rig rig) {
        return request.choosesNothing() ? planner.forKind(plan, rig) : plan;
    }

    private Device deviceOf(LabScope scope, RunRequest request) {
        UUID id = request.device();
        if (id == null) {
            throw ProblemException.invalid("rig", "Name a rig, or a device for any rig that holds it.");
        }
        return devices.lookUp(scope, id)
                .orElseThrow(() -> ProblemException.invalid("device", "There is no device " + id + "."));
    }

    /** A run that no rig of the lab could take would wait for ever, and is refused. */
    private Placement anywhere(RunPlan requested, RunRequest request, Device device) {
        RunPlan plan = planner.forDevice(requested, device);
        List<Rig> candidates = rigs.list("labId = ?1 and forTries = false", Sort.by("name"), device.lab()).stream()
                .sorted(Comparator.comparing((Rig rig) -> !rig.id().equals(device.rigId())))
                .toList();
        Rig rig = candidates.stream()
                .filter(candidate ->
                        needs(chosen(plan, request, candidate), candidate).areMetBy(candidate.setup()))
                .findFirst()
                .orElseThrow(() -> noneFits(plan, request, candidates));
        // Both were read without their locks.
        rigs.getEntityManager().refresh(rig, LockModeType.PESSIMISTIC_WRITE);
        rigs.getEntityManager().refresh(device, LockModeType.PESSIMISTIC_READ);
        RunPlan current = chosen(planner.forDevice(requested, device), request, rig);
        return new Placement(rig, current, needs(current, rig));
    }

    private RigNeeds needs(RunPlan plan, Rig rig) {
        StoredCatalog catalog = plan.described(catalogs);
        return RigNeeds.of(
                planner.applicable(plan, rig).stream().map(catalog::entry).toList());
    }

    private ProblemException noneFits(RunPlan plan, RunRequest request, List<Rig> candidates) {
        if (candidates.isEmpty()) {
            return ProblemException.invalid("rig", "The device's lab has no rig.");
        }
        Rig rig = candidates.get(0);
        return ProblemException.invalid(
                "rig",
                "No rig of the lab has all that these cases need: " + rig.name() + " lacks "
                        + needs(chosen(plan, request, rig), rig)
                                .lackingOn(rig.setup(), catalogs.version(plan.catalogVersion()))
                        + ". Choose fewer cases, or name a rig to run those that it can.");
    }
}
