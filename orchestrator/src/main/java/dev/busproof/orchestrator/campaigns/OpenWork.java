package dev.busproof.orchestrator.campaigns;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.campaigns.evidence.PendingRun;
import dev.busproof.orchestrator.campaigns.evidence.StandIn;
import dev.busproof.orchestrator.campaigns.evidence.Terms;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.catalog.CaseMode;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.devices.Twins;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.RigNeeds;
import dev.busproof.orchestrator.runs.RunQueue;
import dev.busproof.orchestrator.runs.RunRequest;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Queues a campaign's open cases on the rig that holds its device, but none that could not close there. */
@ApplicationScoped
@Transactional
class OpenWork {
    private final Campaigns campaigns;
    private final Assessor assessor;
    private final Twins twins;
    private final Devices devices;
    private final Rigs rigs;
    private final RunQueue queue;
    private final Runs runs;

    private record Hindrance(LeftOutCause cause, String reason) {}

    OpenWork(
            Campaigns campaigns,
            Assessor assessor,
            Twins twins,
            Devices devices,
            Rigs rigs,
            RunQueue queue,
            Runs runs) {
        this.campaigns = campaigns;
        this.assessor = assessor;
        this.twins = twins;
        this.devices = devices;
        this.rigs = rigs;
        this.queue = queue;
        this.runs = runs;
    }

    OpenWorkPlan plan(LabScope scope, UUID id, @Nullable String lab) {
        return plan(
                scope,
                assessor.assess(campaigns.historyOf(campaigns.visible(scope, id))),
                new OpenWorkRequest(lab, null));
    }

    /** The campaign's lock makes a second click find the first one's run. */
    UUID queue(Caller caller, UUID id, OpenWorkRequest request) {
        History history = campaigns.lock(caller.scope(), id);
        history.require(List.of(CampaignState.OPEN));
        OpenWorkPlan plan = plan(caller.scope(), assessor.assess(history), request);
        if (plan.obstacle() != null) {
            throw ProblemException.conflict(plan.obstacle());
        }
        if (plan.cases().isEmpty()
                || (request.cases() != null && !plan.leftOut().isEmpty())) {
            throw ProblemException.conflict(
                    plan.leftOut().isEmpty() ? "No case is open." : "Nothing was queued. " + why(plan));
        }
        // What was read for the plan would be stale once the queue holds the rig's lock.
        runs.getEntityManager().clear();
        return queue.add(
                caller,
                new RunRequest(
                        plan.lab() + "/" + plan.rig(),
                        null,
                        plan.cases(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        plan.device(),
                        null));
    }

    private OpenWorkPlan plan(LabScope scope, Assessment now, OpenWorkRequest request) {
        String lab = labOf(scope, now, request.lab());
        Optional<Device> device = twins.in(lab, now.terms().device());
        Optional<Rig> rig = device.map(Device::rigId).map(rigs::findById);
        List<String> cases = new ArrayList<>();
        Map<Hindrance, List<String>> leftOut = new LinkedHashMap<>();
        for (StoredCase entry : wanted(now, request.cases())) {
            hindrance(entry, now, request.cases() != null)
                    .or(() -> rig.isPresent() ? lack(entry, rig.get(), now.terms()) : withoutRig(entry))
                    .ifPresentOrElse(
                            found -> leftOut.computeIfAbsent(found, key -> new ArrayList<>())
                                    .add(entry.id()),
                            () -> cases.add(entry.id()));
        }
        return new OpenWorkPlan(
                lab,
                device.map(Device::id).orElse(null),
                rig.map(Rig::name).orElse(null),
                obstacle(now.terms(), device, rig, cases).orElse(null),
                cases,
                leftOut.entrySet().stream()
                        .map(group -> new LeftOutCases(
                                group.getKey().cause(), group.getKey().reason(), group.getValue()))
                        .toList());
    }

    private String labOf(LabScope scope, Assessment now, @Nullable String named) {
        List<String> labs = now.history().labs().keySet().stream()
                .filter(lab -> scope.lab() == null || lab.equals(scope.lab()))
                .filter(lab -> named == null || lab.equals(named))
                .toList();
        if (labs.isEmpty()) {
            throw ProblemException.invalid("lab", "The campaign has no lab " + named + " in which you can test.");
        }
        return labs.stream()
                .filter(lab ->
                        twins.in(lab, now.terms().device()).map(Device::rigId).isPresent())
                .findFirst()
                .orElse(labs.get(0));
    }

    private static List<StoredCase> wanted(Assessment now, @Nullable List<String> named) {
        List<String> open = now.dossier().casesThatAre(Standing.OPEN).stream()
                .map(CampaignCase::id)
                .toList();
        List<StoredCase> applicable = now.terms().cases().stream()
                .filter(entry -> now.terms().exclusion(entry).isEmpty())
                .toList();
        List<String> ids = named == null ? open : named;
        for (String id : ids) {
            if (applicable.stream().noneMatch(entry -> entry.id().equals(id))) {
                throw ProblemException.invalid("cases", "The campaign has no case " + id + " that applies.");
            }
        }
        return applicable.stream().filter(entry -> ids.contains(entry.id())).toList();
    }

    private static Optional<Hindrance> hindrance(StoredCase entry, Assessment now, boolean named) {
        Optional<PendingRun> pending = now.evidence().pending().stream()
                .filter(run -> run.cases().contains(entry.id()))
                .findFirst();
        if (pending.isPresent()) {
            return pending.map(run -> new Hindrance(
                    LeftOutCause.PENDING,
                    "Part of run " + run.number() + " of the lab " + run.lab() + ", which is not over."));
        }
        if (entry.mode() == CaseMode.INSPECT) {
            return Optional.of(new Hindrance(LeftOutCause.SHEET, "A checklist, which is filled in on a sheet."));
        }
        if (entry.onlyByName() && !named) {
            return Optional.of(new Hindrance(
                    LeftOutCause.BY_NAME, "Erases the device's settings, so it runs only when asked for by name."));
        }
        return Optional.empty();
    }

    private static Optional<Hindrance> withoutRig(StoredCase entry) {
        return entry.mode() == CaseMode.MEASURE
                ? Optional.of(new Hindrance(LeftOutCause.SHEET, "Without a rig, the readings go on a sheet."))
                : Optional.empty();
    }

    private static Optional<Hindrance> lack(StoredCase entry, Rig rig, Terms terms) {
        RigNeeds needs = RigNeeds.of(List.of(entry));
        if (!needs.areMetBy(rig.setup())) {
            String lack = rig.name() + " lacks " + needs.lackingOn(rig.setup(), terms.catalog());
            return Optional.of(
                    entry.mode() == CaseMode.MEASURE
                            ? new Hindrance(LeftOutCause.SHEET, lack + ", so the readings go on a sheet.")
                            : new Hindrance(LeftOutCause.RIG, lack + "."));
        }
        return StandIn.servesFor(entry, rig.setup())
                ? Optional.of(new Hindrance(
                        LeftOutCause.RIG,
                        rig.name() + " reaches the bus only through the device itself, so a pass would not count."))
                : Optional.empty();
    }

    private Optional<String> obstacle(Terms terms, Optional<Device> device, Optional<Rig> rig, List<String> cases) {
        String fixed = terms.catalog().version();
        if (!fixed.equals(Catalog.standard().version())) {
            return Optional.of("The campaign fixed catalog " + fixed + ", but this release of Busproof has "
                    + Catalog.standard().version() + ". Submit the campaign as it is, or open a new one.");
        }
        if (device.isEmpty()) {
            return Optional.of("The lab's register no longer has a device with the serial number "
                    + terms.device().serial() + ".");
        }
        List<String> changed = terms.differences(devices.newest(device.get()));
        if (!changed.isEmpty()) {
            return Optional.of(
                    "The device is now at version " + device.get().version() + ", where " + String.join(", ", changed)
                            + ", so a run would not count. Change it back, or open a new campaign.");
        }
        if (rig.isEmpty() && !cases.isEmpty()) {
            return Optional.of("No rig holds the device. Put it on one, on the device's page.");
        }
        return rig.filter(holder -> !holder.catalogVersion().equals(fixed))
                .map(holder -> "The campaign fixed catalog " + fixed + ", but the agent " + holder.agent() + " of "
                        + holder.name() + " has " + holder.catalogVersion()
                        + ". Update the agent, or move the device to another rig.");
    }

    private static String why(OpenWorkPlan plan) {
        return plan.leftOut().stream()
                .map(group -> group.cases().get(0)
                        + (group.cases().size() > 1 ? " and " + (group.cases().size() - 1) + " more" : "") + ": "
                        + group.reason())
                .collect(Collectors.joining(" "));
    }
}
