package dev.busproof.orchestrator.reports.content;

import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.runs.view.MeasurementView;
import dev.busproof.orchestrator.sheets.SheetView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the approved campaign points at.
 *
 * @param observations of the attempts in runs, by the attempt's key
 * @param declaration every item
 * @param printedItems the ids of the declaration's items that the PDF shows
 * @param parameters those that the device's declaration sets
 */
public record Records(
        List<RunSetup> runs,
        Map<String, Observation> observations,
        List<SheetView> sheets,
        List<AppliedErratum> errata,
        List<Declared> declaration,
        List<String> printedItems,
        List<Declared> parameters,
        List<EnclosedFile> files) {

    /**
     * @param rigEquipment the titles of what the rig is fitted with
     * @param parameters those in which the run differs from the catalog and from the device's declaration
     */
    public record RunSetup(
            UUID run, long seed, List<String> rigEquipment, List<UsedEquipment> equipment, List<Declared> parameters) {}

    /** @param telegram the one that decided the verdict */
    public record Observation(
            List<MeasurementView> values,
            @Nullable Measured measured,
            @Nullable Long telegram) {}

    public record AppliedErratum(String id, String printed, String reading, List<String> cases) {}

    public record Declared(String id, String title, String value) {}

    public RunSetup run(UUID id) {
        return runs.stream().filter(run -> run.run().equals(id)).findFirst().orElseThrow();
    }

    public Optional<SheetView> sheet(@Nullable UUID id) {
        return sheets.stream().filter(sheet -> sheet.id().equals(id)).findFirst();
    }
}
