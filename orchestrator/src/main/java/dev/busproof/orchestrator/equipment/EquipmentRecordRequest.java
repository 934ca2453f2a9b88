package dev.busproof.orchestrator.equipment;

import dev.busproof.orchestrator.web.ProblemException;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record EquipmentRecordRequest(
        @Schema(description = "Unique in the lab, in any letter case. It cannot be changed.") @NotBlank @Size(max = 60)
        String tag,

        @NotBlank @Size(max = 200) String name,
        @NotBlank @Size(max = 100) String serial,
        @Schema(description = "True if left out.") @Nullable Boolean needsCalibration,
        @Nullable LocalDate calibratedOn,
        @Nullable LocalDate dueOn,
        @Size(max = 200) @Nullable String certificate,
        @Nullable Boolean retired,
        @Size(max = 1000) @Nullable String note) {
    private static final LocalDate EARLIEST = LocalDate.of(1990, 1, 1);
    private static final int LONGEST_INTERVAL_YEARS = 10;

    EquipmentParticulars checked(LocalDate today) {
        if ((calibratedOn == null) != (dueOn == null)) {
            throw ProblemException.invalid(
                    "dueOn", "Give both the day of the calibration and the day until which it holds, or neither.");
        }
        if (calibratedOn != null && dueOn != null) {
            if (calibratedOn.isAfter(today) || calibratedOn.isBefore(EARLIEST)) {
                throw ProblemException.invalid(
                        "calibratedOn", "The day of the calibration must be between " + EARLIEST + " and today.");
            }
            if (dueOn.isBefore(calibratedOn) || dueOn.isAfter(calibratedOn.plusYears(LONGEST_INTERVAL_YEARS))) {
                throw ProblemException.invalid(
                        "dueOn",
                        "A calibration falls due after it is made, and within " + LONGEST_INTERVAL_YEARS + " years.");
            }
        }
        return new EquipmentParticulars(
                name.strip(),
                serial.strip(),
                Objects.requireNonNullElse(needsCalibration, true),
                calibratedOn,
                dueOn,
                Objects.requireNonNullElse(certificate, "").strip(),
                Objects.requireNonNullElse(retired, false),
                Objects.requireNonNullElse(note, "").strip());
    }
}
