package dev.busproof.orchestrator.equipment;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record EquipmentRevisionRequest(
        @Schema(description = "The version that was edited. It must still be the newest.")
        int basedOn,

        @NotNull @Valid EquipmentRecordRequest record) {}
