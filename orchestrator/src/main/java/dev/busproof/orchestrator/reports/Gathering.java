package dev.busproof.orchestrator.reports;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.prompts.PromptFileView;
import dev.busproof.orchestrator.prompts.PromptFiles;
import dev.busproof.orchestrator.reports.content.CatalogFacts;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.runs.evidence.StoredFinding;
import dev.busproof.orchestrator.runs.view.MeasurementView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.sheets.SheetFileView;
import dev.busproof.orchestrator.sheets.SheetFiles;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.orchestrator.sheets.Sheets;
import dev.busproof.orchestrator.trace.Traces;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Fetches what an approved campaign points at, in short transactions. All of it is append-only. */
@ApplicationScoped
class Gathering {
    /** The report holds the evidence of every lab of the campaign. */
    private static final LabScope ALL_LABS = new LabScope(null);

    private final RunDetails runs;
    private final Results results;
    private final Traces traces;
    private final PromptFiles promptFiles;
    private final Sheets sheets;
    private final SheetFiles sheetFiles;
    private final Catalogs catalogs;
    private final ObjectMapper json;

    Gathering(
            RunDetails runs,
            Results results,
            Traces traces,
            PromptFiles promptFiles,
            Sheets sheets,
            SheetFiles sheetFiles,
            Catalogs catalogs,
            ObjectMapper json) {
        this.runs = runs;
        this.results = results;
        this.traces = traces;
        this.promptFiles = promptFiles;
        this.sheets = sheets;
        this.sheetFiles = sheetFiles;
        this.catalogs = catalogs;
        this.json = json;
    }

    Records gather(Dossier dossier, Enclosures enclosures) throws IOException {
        var catalog = new CatalogFacts(catalogs.version(dossier.catalogVersion()), dossier);
        List<Records.RunSetup> setups = new ArrayList<>();
        for (CampaignRun run : dossier.runs()) {
            RunView view = runs.get(ALL_LABS, run.id());
            setups.add(catalog.setupOf(view));
            enclose(run, view.thinned() == null, enclosures);
        }
        List<CaseAttempt> attempts = dossier.cases().stream()
                .flatMap(entry -> entry.attempts().stream())
                .toList();
        List<SheetView> filled = sheets.withIds(attempts.stream()
                .flatMap(attempt -> Stream.ofNullable(attempt.sheet()))
                .toList());
        for (SheetView sheet : filled) {
            for (SheetFileView file : sheet.files()) {
                enclosures.addEvidence(
                        file.name(),
                        file.sha256(),
                        "Evidence for " + sheet.caseId(),
                        () -> read(() -> sheetFiles.content(file.id())));
            }
        }
        return new Records(
                setups,
                read(() -> observations(attempts)),
                filled,
                catalog.errata(),
                catalog.declaration(),
                catalog.printedItems(),
                catalog.parameters(),
                enclosures.described());
    }

    private void enclose(CampaignRun run, boolean hasTrace, Enclosures enclosures) throws IOException {
        String file = run.lab() + "-" + run.number();
        String name = (run.simulated() ? "simulated run " : "run ") + run.lab() + "/" + run.number();
        List<RunCaseView> cases = runs.cases(ALL_LABS, run.id());
        if (hasTrace) {
            enclosures.add("traces/" + file + ".pcapng", "Trace of " + name, traces.pcapng(ALL_LABS, run.id()));
        }
        enclosures.add(
                "steps/" + file + ".json",
                "Steps and checks of " + name,
                out -> json.writerWithDefaultPrettyPrinter().writeValue(out, new RunCaseList(cases)));
        for (RunCaseView entry : cases) {
            for (PromptFileView photo : entry.prompts().stream()
                    .flatMap(prompt -> prompt.files().stream())
                    .toList()) {
                enclosures.addEvidence(
                        photo.name(),
                        photo.sha256(),
                        "Evidence for " + entry.caseId(),
                        () -> read(() -> promptFiles.content(photo)));
            }
        }
    }

    private Map<String, Records.Observation> observations(List<CaseAttempt> attempts) {
        Map<String, Records.Observation> seen = new TreeMap<>();
        for (CaseAttempt attempt : attempts) {
            if (attempt.result() != null) {
                Result result = results.findById(attempt.result());
                StoredFinding finding = result.finding();
                List<MeasurementView> values = result.measurements().stream()
                        .map(taken -> new MeasurementView(taken.name(), taken.value(), taken.unit()))
                        .toList();
                seen.put(
                        attempt.key(),
                        new Records.Observation(
                                values,
                                result.measured(),
                                finding == null ? null : finding.check().telegram()));
            }
        }
        return seen;
    }

    private static <T> T read(Callable<T> query) {
        return QuarkusTransaction.requiringNew().call(query);
    }
}
