package dev.busproof.orchestrator.compare;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record FirmwarePair(
        @QueryParam("leftDevice") @NotNull UUID leftDevice,

        @QueryParam("leftFirmware") @NotNull @Size(max = 200)
        String leftFirmware,

        @Parameter(description = "The same device for two firmwares; its entry in another lab's register for two labs.")
        @QueryParam("rightDevice")
        @NotNull
        UUID rightDevice,

        @QueryParam("rightFirmware") @NotNull @Size(max = 200)
        String rightFirmware,

        @Parameter(description = "Simulated runs in place of real ones.") @QueryParam("simulated") @Nullable
        Boolean simulated) {}
