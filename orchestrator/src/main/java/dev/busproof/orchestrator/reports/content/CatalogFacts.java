package dev.busproof.orchestrator.reports.content;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.runs.view.RunView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the campaign's version of the catalog adds to a report. */
public record CatalogFacts(StoredCatalog catalog, Dossier dossier) {
    /** Those of the cases that apply. */
    public List<Records.AppliedErratum> errata() {
        Map<StoredCase.Erratum, List<String>> touched = new LinkedHashMap<>();
        for (CampaignCase entry : dossier.cases()) {
            if (entry.standing() != Standing.NOT_APPLICABLE) {
                catalog.entry(entry.id())
                        .errata()
                        .forEach(erratum -> touched.computeIfAbsent(erratum, first -> new ArrayList<>())
                                .add(entry.id()));
            }
        }
        return touched.entrySet().stream()
                .map(use -> new Records.AppliedErratum(
                        use.getKey().id(), use.getKey().problem(), use.getKey().reading(), use.getValue()))
                .toList();
    }

    public List<Records.Declared> declaration() {
        return titled(catalog.declaration(), dossier.device().declaration());
    }

    /**
     * A stored declaration has a value for each item of every suite. Of note are those of a suite in which a case
     * applies, those that a case names, and those that differ from their default.
     */
    public List<String> printedItems() {
        Set<String> suites = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (CampaignCase entry : dossier.cases()) {
            StoredCase stored = catalog.entry(entry.id());
            named.addAll(stored.appliesIf());
            if (entry.standing() != Standing.NOT_APPLICABLE) {
                suites.add(stored.suite());
                named.addAll(stored.dependsOn());
            }
        }
        Map<String, String> values = dossier.device().declaration();
        return catalog.declaration().stream()
                .filter(item -> suites.contains(item.id().split("\\.", 2)[0])
                        || named.contains(item.id())
                        || !item.defaultValue().equals(values.getOrDefault(item.id(), item.defaultValue())))
                .map(StoredCatalog.Setting::id)
                .toList();
    }

    public List<Records.Declared> parameters() {
        return titled(catalog.parameters(), dossier.device().parameters());
    }

    public Records.RunSetup setupOf(RunView run) {
        Map<String, String> own = new HashMap<>(run.parameters());
        catalog.parameters()
                .forEach(setting -> own.remove(
                        setting.id(),
                        dossier.device().parameters().getOrDefault(setting.id(), setting.defaultValue())));
        List<String> fittings = catalog.equipment().stream()
                .filter(kind -> run.rigSnapshot().equipment().contains(kind.id()))
                .map(StoredCatalog.Equipment::title)
                .toList();
        return new Records.RunSetup(run.id(), run.seed(), fittings, run.equipment(), titled(catalog.parameters(), own));
    }

    private static List<Records.Declared> titled(List<StoredCatalog.Setting> settings, Map<String, String> values) {
        return settings.stream()
                .flatMap(setting -> Stream.ofNullable(values.get(setting.id()))
                        .map(value -> new Records.Declared(setting.id(), setting.title(), value)))
                .toList();
    }
}
