package dev.busproof.orchestrator.equipment;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewEquipmentRequest(
        @Schema(description = "Needed only from an admin.") @Size(max = 40) @Nullable
        String lab,

        @NotNull @Valid EquipmentRecordRequest record) {}
