package dev.busproof.orchestrator.catalog;

import dev.busproof.orchestrator.measuring.ItemView;
import dev.busproof.orchestrator.measuring.QuantityView;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CatalogCaseView(
        String id,
        String suite,
        String title,
        String purpose,
        String chapter,
        String document,
        String edition,
        CaseMode mode,
        List<String> equipment,
        boolean needsIsolatedRig,

        @Schema(description = "Ids of the catalog's parameters.")
        List<String> parameters,

        @Schema(description = "Ids of the declaration items that must all be true for the case to apply.")
        List<String> appliesIf,

        List<ErratumView> errata,

        @Schema(description = "It destroys settings, so choosing its suite or section leaves it out.")
        boolean onlyByName,

        @Nullable OutlineView outline,

        @Schema(description = "What a `measure` case judges.")
        List<QuantityView> quantities,

        @Schema(description = "What an `inspect` case asks.")
        List<ItemView> checklist,

        @Schema(description = "It has no steps for a rig, and is done on a sheet.")
        boolean sheetOnly,

        @Schema(description = "Ids of the declaration items that decide whether it applies or what it expects.")
        List<String> dependsOn,

        @Nullable DriversView drivers) {
    static CatalogCaseView of(StoredCase entry) {
        return new CatalogCaseView(
                entry.id(),
                entry.suite(),
                entry.title(),
                entry.purpose(),
                entry.chapter(),
                entry.document(),
                entry.edition(),
                entry.mode(),
                entry.equipment(),
                entry.needsIsolatedRig(),
                entry.parameters(),
                entry.appliesIf(),
                entry.errata().stream().map(ErratumView::of).toList(),
                entry.onlyByName(),
                entry.outline() == null ? null : OutlineView.of(entry.outline()),
                entry.quantities(),
                entry.checklist(),
                entry.sheetOnly(),
                entry.dependsOn(),
                entry.drivers());
    }
}
