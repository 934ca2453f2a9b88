package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.rigs.RigSetup;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a rig must have to run some cases. */
public record RigNeeds(List<String> equipment, boolean isolation) {

    public static RigNeeds of(List<StoredCase> cases) {
        return new RigNeeds(
                cases.stream()
                        .flatMap(entry -> entry.equipment().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                cases.stream().anyMatch(StoredCase::needsIsolatedRig));
    }

    public boolean areMetBy(RigSetup rig) {
        return rig.equipment().containsAll(equipment) && (rig.isolated() || !isolation);
    }

    /** Fits after "the rig lacks". */
    public String lackingOn(RigSetup rig, StoredCatalog catalog) {
        Stream<String> items = catalog.equipment().stream()
                .filter(item ->
                        equipment.contains(item.id()) && !rig.equipment().contains(item.id()))
                .map(StoredCatalog.Equipment::title);
        return Stream.concat(items, Stream.ofNullable(isolation && !rig.isolated() ? "isolation" : null))
                .collect(Collectors.joining(" and "));
    }
}
