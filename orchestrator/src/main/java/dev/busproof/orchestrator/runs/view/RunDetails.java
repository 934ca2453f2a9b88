package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.prompts.Prompts;
import dev.busproof.orchestrator.rigs.RigSetup;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCase;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.runs.evidence.Steps;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.evidence.ThinnedTraces;
import dev.busproof.orchestrator.runs.queue.Lineup;
import dev.busproof.orchestrator.runs.queue.Outlook;
import dev.busproof.orchestrator.runs.queue.ScheduleView;
import dev.busproof.orchestrator.sequences.RunCatalogs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run as the API shows it, with titles and errata from its own version of the catalog. */
@ApplicationScoped
public class RunDetails {
    public static final long FROM_THE_START = -1;

    private final Runs runs;
    private final RunCases cases;
    private final Steps steps;
    private final Results results;
    private final TelegramStore telegrams;
    private final RunCatalogs catalogs;
    private final Devices devices;
    private final Prompts prompts;
    private final Lineup lineup;
    private final ThinnedTraces thinned;

    RunDetails(
            Runs runs,
            RunCases cases,
            Steps steps,
            Results results,
            TelegramStore telegrams,
            RunCatalogs catalogs,
            Devices devices,
            Prompts prompts,
            Lineup lineup,
            ThinnedTraces thinned) {
        this.runs = runs;
        this.cases = cases;
        this.steps = steps;
        this.results = results;
        this.telegrams = telegrams;
        this.catalogs = catalogs;
        this.devices = devices;
        this.prompts = prompts;
        this.lineup = lineup;
        this.thinned = thinned;
    }

    @Transactional
    public RunView get(LabScope scope, UUID id) {
        return view(scope, runs.visible(scope, id));
    }

    @Transactional
    public List<RunCaseView> cases(LabScope scope, UUID id) {
        return casesChangedSince(runs.visible(scope, id), FROM_THE_START);
    }

    public RunView view(LabScope scope, Run run) {
        Outlook outlook = lineup.outlooks(scope, List.of(run)).get(run.id());
        List<ResultView> judged = resultsOf(run);
        var counts = judged.stream().collect(Collectors.toMap(ResultView::verdict, result -> 1, Integer::sum));
        RigSetup rig = run.rigSetup().shownIn(scope);
        var snapshot = new RigSnapshotView(
                run.rigId(),
                run.rigName(),
                rig.description(),
                rig.device(),
                rig.simulated(),
                rig.isolated(),
                rig.equipment());
        return new RunView(
                run.id(),
                run.number(),
                run.lab(),
                run.rigName(),
                rig.device(),
                run.suite(),
                run.state(),
                outlook == null ? run.reason() : outlook.reason(),
                run.cancelRequested(),
                run.simulated(),
                VerdictCounts.of(run.caseCount(), counts),
                run.queuedBy(),
                run.queuedAt(),
                run.startedAt(),
                run.endedAt(),
                ScheduleView.of(run, outlook),
                judged,
                telegrams.lastNumber(run),
                run.catalogVersion(),
                new TreeMap<>(run.declaration()),
                new TreeMap<>(run.parameters()),
                snapshot,
                run.softwareVersion(),
                run.seed(),
                run.promptTimeoutSeconds(),
                declaredFor(run),
                run.attempt(),
                run.remarks(),
                run.usedEquipment(),
                catalogs.files(run),
                thinned.of(run).orElse(null));
    }

    public List<RunCaseView> casesChangedSince(Run run, long revision) {
        List<RunCase> changed = cases.changedSince(run, revision);
        // Results first: a case that shows a verdict then shows all the steps that led to it.
        Map<String, Result> judged = results.inForce(run);
        List<String> caseIds = changed.stream().map(RunCase::caseId).toList();
        var stepsByCase = steps.byCase(run, caseIds);
        var promptsByCase = prompts.byCase(run, caseIds);
        StoredCatalog catalog = catalogs.of(run);
        return changed.stream()
                .map(planned -> EvidenceViews.runCase(
                        planned,
                        catalog.entry(planned.caseId()),
                        stepsByCase.getOrDefault(planned.caseId(), List.of()),
                        promptsByCase.getOrDefault(planned.caseId(), List.of()),
                        judged.get(planned.caseId())))
                .toList();
    }

    private List<ResultView> resultsOf(Run run) {
        StoredCatalog catalog = catalogs.of(run);
        Map<String, Result> judged = results.inForce(run);
        return cases.of(run).stream()
                .flatMap(planned -> Stream.ofNullable(judged.get(planned.caseId())))
                .map(result -> EvidenceViews.result(result, catalog.entry(result.caseId())))
                .toList();
    }

    private @Nullable DeclarationView declaredFor(Run run) {
        UUID device = run.deviceId();
        Integer version = run.declarationVersion();
        return device == null || version == null ? null : DeclarationView.of(devices.declaration(device, version));
    }
}
