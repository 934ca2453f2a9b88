package dev.busproof.orchestrator.equipment;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Runs and sheets store it as it is, so a new component must be nullable. */
@Schema(description = "A piece of equipment as it stood when it was used.")
public record UsedEquipment(
        @Schema(description = "Null for a tag that the register did not have.") @Nullable
        UUID id,

        String tag,
        String name,
        String serial,
        @Nullable LocalDate calibratedOn,
        @Nullable LocalDate dueOn,
        String certificate,
        Calibration calibration) {
    static UsedEquipment unregistered(String tag) {
        return new UsedEquipment(null, tag, "", "", null, null, "", Calibration.UNKNOWN);
    }

    public Optional<String> warning() {
        return switch (calibration) {
            case OVERDUE -> Optional.of("The calibration of " + tag + " is overdue: it held until " + dueOn + ".");
            case UNKNOWN ->
                Optional.of("The calibration of " + tag + " is unknown: "
                        + (id == null
                                ? "it is not in the lab's register."
                                : "the register has none in force for the day of use."));
            case VALID, NOT_NEEDED -> Optional.empty();
        };
    }
}
