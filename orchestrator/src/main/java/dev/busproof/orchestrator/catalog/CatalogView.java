package dev.busproof.orchestrator.catalog;

import java.util.List;

public record CatalogView(
        String version,
        List<SuiteView> suites,
        List<CatalogCaseView> cases,
        List<SettingView> parameters,
        List<SettingView> declaration,
        List<EquipmentView> equipment) {
    public static CatalogView of(StoredCatalog catalog) {
        return new CatalogView(
                catalog.version(),
                catalog.suites().stream()
                        .map(suite -> new SuiteView(suite.id(), suite.title()))
                        .toList(),
                catalog.cases().stream().map(CatalogCaseView::of).toList(),
                catalog.parameters().stream().map(SettingView::of).toList(),
                catalog.declaration().stream().map(SettingView::of).toList(),
                catalog.equipment().stream()
                        .map(item -> new EquipmentView(item.id(), item.title()))
                        .toList());
    }
}
