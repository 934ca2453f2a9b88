package dev.busproof.orchestrator.devices;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record RevisionRequest(
        @Schema(description = "The version that was edited. If there is a newer one, the request is refused.") @NotNull
        Integer basedOn,

        @NotNull @Valid DeclarationRequest declared) {}
