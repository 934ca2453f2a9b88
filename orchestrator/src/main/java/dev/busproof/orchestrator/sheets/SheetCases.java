package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.web.ProblemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the cases that can be done on a sheet, in any stored version of the catalog. */
final class SheetCases {
    private SheetCases() {}

    static StoredCase find(StoredCatalog catalog, String id) {
        StoredCase entry = catalog.cases().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ProblemException.invalid(
                        "case", "The catalog " + catalog.version() + " has no case " + id + "."));
        if (entry.quantities().isEmpty() && entry.checklist().isEmpty()) {
            throw ProblemException.invalid("case", id + " has neither readings nor a checklist. It runs on a rig.");
        }
        return entry;
    }

    static List<Quantity> quantities(StoredCase entry) {
        if (entry.quantities().isEmpty()) {
            throw ProblemException.invalid("case", entry.id() + " is a checklist, and takes no readings.");
        }
        return entry.quantities().stream().map(QuantityView::toQuantity).toList();
    }

    /** An item that the declaration lacks has the catalog's default. */
    static void requireApplicable(StoredCatalog catalog, StoredCase entry, Declaration declared) {
        for (StoredCatalog.Setting item : catalog.declaration()) {
            if (entry.appliesIf().contains(item.id())
                    && !Parameter.parseFlag(declared.declaration().getOrDefault(item.id(), item.defaultValue()))) {
                throw ProblemException.invalid(
                        "case",
                        entry.id() + " does not apply: version " + declared.id().version()
                                + " of the declaration says no to " + item.id() + " (" + item.title() + ").");
            }
        }
    }

    /** The declaration, with the catalog's default for each item that it lacks. */
    static Map<String, String> items(StoredCatalog catalog, Declaration declared) {
        var items = new HashMap<>(declared.declaration());
        catalog.declaration().forEach(item -> items.putIfAbsent(item.id(), item.defaultValue()));
        return items;
    }
}
