package dev.busproof.orchestrator.labs;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record LabChangeRequest(
        @NotBlank @Size(max = 100) String name,

        @Schema(description = "An IANA zone, such as `Europe/Brussels`.") @NotNull @Size(max = 100)
        String timeZone) {}
