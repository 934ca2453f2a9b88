package dev.busproof.orchestrator.equipment;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The register stores it as it is, so a new component must be nullable. */
public record EquipmentParticulars(
        String name,
        String serial,
        boolean needsCalibration,
        @Nullable LocalDate calibratedOn,

        @Schema(description = "The last day on which the calibration holds.") @Nullable
        LocalDate dueOn,

        String certificate,
        boolean retired,
        String note) {
    Calibration calibrationOn(LocalDate day) {
        if (retired) {
            return Calibration.UNKNOWN;
        }
        if (!needsCalibration) {
            return Calibration.NOT_NEEDED;
        }
        if (dueOn == null || wasCalibratedAfter(day)) {
            return Calibration.UNKNOWN;
        }
        return day.isAfter(dueOn) ? Calibration.OVERDUE : Calibration.VALID;
    }

    boolean wasCalibratedAfter(LocalDate day) {
        return calibratedOn != null && calibratedOn.isAfter(day);
    }
}
