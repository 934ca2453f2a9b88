package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import java.time.LocalDate;
import java.util.List;

/** A sheet that is checked and judged, and not yet stored. */
record Draft(
        String lab,
        Declaration.Key declared,
        String catalogVersion,
        String caseId,
        boolean simulated,
        Findings findings,
        List<SheetFileView> files,
        List<UsedEquipment> equipment,
        LocalDate performedOn,
        String note) {
    List<String> warnings() {
        boolean unnamed = findings.measured() != null && equipment.isEmpty() && !simulated;
        return unnamed
                ? List.of("The sheet names no equipment, so the calibration behind its readings is unknown.")
                : equipment.stream().flatMap(used -> used.warning().stream()).toList();
    }

    SheetPreview preview() {
        return new SheetPreview(
                findings.verdict(), findings.reason(), simulated, findings.measured(), warnings(), findings.errors());
    }
}
