package dev.busproof.orchestrator.equipment;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "One version of a piece of equipment.")
public record EquipmentItemView(
        UUID id,
        String lab,
        @Schema(description = "What rig files call it.") String tag,
        int version,
        EquipmentParticulars particulars,
        @Schema(description = "Today, in the lab's zone.") Calibration calibration,
        String createdBy,
        Instant createdAt) {}
