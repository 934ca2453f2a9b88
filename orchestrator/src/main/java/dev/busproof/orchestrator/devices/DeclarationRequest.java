package dev.busproof.orchestrator.devices;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record DeclarationRequest(
        @NotBlank @Size(max = 100) String manufacturer,
        @NotBlank @Size(max = 100) String model,
        @NotBlank @Size(max = 100) String serial,
        @NotBlank @Size(max = 100) String hardwareVersion,
        @NotBlank @Size(max = 100) String firmwareVersion,

        @Schema(
                description =
                        "The PICS. An item that is left out stays as it was; at first, as on the rig or by default.")
        @Size(max = 500)
        @Nullable
        Map<@Size(max = 100) String, @NotNull @Size(max = 1000) String> declaration,

        @Schema(description = "Only the values that the device needs, whichever rig holds it.")
        @Size(max = 500)
        @Nullable
        Map<@Size(max = 100) String, @NotNull @Size(max = 1000) String> parameters,

        @Schema(description = "Why this version exists.") @Size(max = 500) @Nullable
        String note) {}
