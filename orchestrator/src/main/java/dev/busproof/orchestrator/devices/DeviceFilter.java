package dev.busproof.orchestrator.devices;

import jakarta.validation.constraints.Size;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record DeviceFilter(
        @Parameter(description = "Words that must all occur in manufacturer, model, serial or firmware version.")
        @QueryParam("q")
        @Size(max = 200)
        @Nullable
        String words,

        @QueryParam("lab") @Nullable String lab,

        @Parameter(description = "Whether a rig holds the device.") @QueryParam("placed") @Nullable
        Boolean placed) {}
