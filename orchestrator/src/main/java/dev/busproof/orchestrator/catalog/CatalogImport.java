package dev.busproof.orchestrator.catalog;

import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.drivers.DriverChoice;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Outline;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.ParameterDescription;
import dev.busproof.orchestrator.measuring.ItemView;
import dev.busproof.orchestrator.measuring.QuantityView;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** From the descriptions that this release carries to their stored form. */
public final class CatalogImport {
    private CatalogImport() {}

    static StoredCatalog of(Catalog catalog) {
        return of(
                catalog,
                catalog.cases(),
                entry -> entry(entry, heading(entry.description().chapter()), outline(catalog.outline(entry.id()))));
    }

    /** Only these cases, which are a lab's own. Their chapter is the name of their file. */
    public static StoredCatalog ofOwn(Catalog catalog, List<TestCase> cases) {
        return of(
                catalog,
                cases,
                entry -> entry(entry, entry.description().chapter().title(), null));
    }

    private static StoredCatalog of(Catalog catalog, List<TestCase> cases, Function<TestCase, StoredCase> describe) {
        return new StoredCatalog(
                Catalog.standard().version(),
                cases.stream()
                        .map(entry -> entry.description().chapter().suite())
                        .distinct()
                        .map(suite -> new StoredCatalog.Suite(suite.id(), suite.title()))
                        .toList(),
                cases.stream().map(describe).toList(),
                cases.stream()
                        .flatMap(entry -> entry.description().parameters().stream())
                        .distinct()
                        .map(CatalogImport::setting)
                        .toList(),
                catalog.declaration().descriptions().stream()
                        .map(CatalogImport::setting)
                        .toList(),
                Arrays.stream(Equipment.values())
                        .map(item -> new StoredCatalog.Equipment(item.id(), item.label()))
                        .toList());
    }

    private static String heading(Chapter chapter) {
        return chapter.number() + " " + chapter.title();
    }

    private static StoredCase entry(TestCase testCase, String heading, StoredCase.@Nullable Outline outline) {
        CaseDescription entry = testCase.description();
        var chapter = entry.chapter();
        return new StoredCase(
                entry.id().toString(),
                entry.id().suite(),
                entry.title(),
                entry.purpose(),
                heading,
                chapter.suite().document(),
                chapter.suite().edition(),
                mode(entry),
                entry.equipment().stream().map(Equipment::id).toList(),
                entry.needsIsolation(),
                entry.parameters().stream().map(ParameterDescription::name).toList(),
                entry.appliesIf().stream().map(ParameterDescription::name).toList(),
                entry.errata().stream()
                        .map(erratum -> new StoredCase.Erratum(erratum.id(), erratum.problem(), erratum.reading()))
                        .toList(),
                entry.onlyByName(),
                outline,
                entry.quantities().stream().map(QuantityView::of).toList(),
                entry.checklist().stream().map(ItemView::of).toList(),
                entry.sheetOnly(),
                testCase.dependsOn().stream()
                        .map(item -> item.description().name())
                        .toList(),
                DriversView.of(DriverChoice.of(entry)));
    }

    private static StoredCase.Outline outline(Outline outline) {
        return new StoredCase.Outline(
                outline.steps().stream()
                        .map(line -> new StoredCase.Outline.Step(Ids.of(line.phase()), line.title()))
                        .toList(),
                outline.faults().stream()
                        .map(fault -> new StoredCase.Outline.Fault(fault.id(), fault.description()))
                        .toList());
    }

    private static CaseMode mode(CaseDescription entry) {
        return switch (entry.mode()) {
            case AUTO -> CaseMode.AUTO;
            case ASSISTED -> CaseMode.ASSISTED;
            case MEASURE -> CaseMode.MEASURE;
            case INSPECT -> CaseMode.INSPECT;
        };
    }

    private static StoredCatalog.Setting setting(ParameterDescription setting) {
        SettingType type = switch (setting.type()) {
            case FLAG -> SettingType.BOOLEAN;
            case INTEGER -> SettingType.INTEGER;
            case DURATION -> SettingType.DURATION;
            case CHOICE -> SettingType.CHOICE;
            case GROUP_ADDRESS -> SettingType.GROUP_ADDRESS;
            case INDIVIDUAL_ADDRESS -> SettingType.INDIVIDUAL_ADDRESS;
            case TEXT -> SettingType.TEXT;
        };
        return new StoredCatalog.Setting(
                setting.name(),
                setting.label(),
                setting.help(),
                type,
                setting.defaultValue(),
                setting.min(),
                setting.max(),
                setting.choices());
    }
}
