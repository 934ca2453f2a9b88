package dev.busproof.orchestrator.trace;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record DefectView(
        String code,
        String message,
        int offset,

        @Schema(description = "The path of the field at fault, if there is one.") @Nullable
        String field) {}
