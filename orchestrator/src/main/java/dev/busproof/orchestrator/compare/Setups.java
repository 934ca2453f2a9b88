package dev.busproof.orchestrator.compare;

import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.compare.ComparisonView.SetupDifference;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.sequences.UsedSequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What two runs were given to work with, as far as it differs. It reads views, which hold only what the caller may see. */
final class Setups {
    private final RunView left;
    private final RunView right;
    private final List<SetupDifference> found = new ArrayList<>();

    private Setups(RunView left, RunView right) {
        this.left = left;
        this.right = right;
    }

    static List<SetupDifference> differences(RunView left, RunView right, List<StoredCatalog> catalogs) {
        var setups = new Setups(left, right);
        setups.device();
        setups.settings(
                "Declaration", RunView::declaration, catalogs.stream().flatMap(each -> each.declaration().stream()));
        setups.settings(
                "Parameters", RunView::parameters, catalogs.stream().flatMap(each -> each.parameters().stream()));
        setups.add("Software", "Catalog version", RunView::catalogVersion);
        setups.add(
                "Software",
                "The lab's own sequences",
                run -> run.sequences().isEmpty()
                        ? null
                        : run.sequences().stream().map(UsedSequence::label).collect(Collectors.joining("; ")));
        setups.add("Software", "Agent", RunView::softwareVersion);
        setups.rig();
        setups.add("Run", "Seed", RunView::seed);
        setups.add("Run", "Remarks", run -> run.remarks().isEmpty() ? null : String.join(" ", run.remarks()));
        return setups.found;
    }

    private void device() {
        declared("Manufacturer", DeclarationView::manufacturer);
        declared("Model", DeclarationView::model);
        declared("Serial number", DeclarationView::serial);
        declared("Hardware", DeclarationView::hardwareVersion);
        declared("Firmware", DeclarationView::firmwareVersion);
    }

    private void rig() {
        add("Rig", "Lab", RunView::lab);
        add("Rig", "Name", RunView::rig);
        add("Rig", "Description", run -> run.rigSnapshot().description());
        add("Rig", "Device", run -> run.rigSnapshot().device());
        add("Rig", "Simulated", RunView::simulated);
        add("Rig", "Isolated", run -> run.rigSnapshot().isolated());
        add(
                "Rig",
                "Equipment",
                run -> String.join(", ", new TreeSet<>(run.rigSnapshot().equipment())));
    }

    private void declared(String name, Function<DeclarationView, String> value) {
        add(
                "Device",
                name,
                run -> Optional.ofNullable(run.declared()).map(value).orElse(null));
    }

    private void settings(
            String group, Function<RunView, Map<String, String>> values, Stream<StoredCatalog.Setting> known) {
        Map<String, String> titles = known.collect(
                Collectors.toMap(StoredCatalog.Setting::id, StoredCatalog.Setting::title, (first, second) -> second));
        Stream.of(left, right)
                .flatMap(run -> values.apply(run).keySet().stream())
                .distinct()
                .sorted()
                .forEach(id -> add(
                        group,
                        titles.getOrDefault(id, id),
                        run -> values.apply(run).get(id)));
    }

    private void add(String group, String name, Function<RunView, @Nullable Object> value) {
        String ofLeft = Objects.toString(value.apply(left), null);
        String ofRight = Objects.toString(value.apply(right), null);
        if (!Objects.equals(ofLeft, ofRight)) {
            found.add(new SetupDifference(group, name, ofLeft, ofRight));
        }
    }
}
