package dev.busproof.orchestrator.web;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FieldError(
        @Schema(description = "A property or query parameter, such as `rig` or `parameters.NAME`.")
        String field,

        String detail) {}
