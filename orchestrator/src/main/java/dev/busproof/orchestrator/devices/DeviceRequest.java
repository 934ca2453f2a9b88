package dev.busproof.orchestrator.devices;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record DeviceRequest(
        @Schema(description = "Needed only from an admin.") @Size(max = 40) @Nullable
        String lab,

        @Schema(description = "The account of a customer of the lab.") @Nullable
        UUID customer,

        @Schema(description = "The id of the rig that holds the device.") @Nullable
        UUID rig,

        @NotNull @Valid DeclarationRequest declared) {}
