package dev.busproof.orchestrator.trace;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record FieldView(
        @Schema(description = "What a check's `field` names.")
        String path,

        String name,
        String value,

        @Schema(description = "In octets from the start of the telegram.")
        int offset,

        int length,
        List<FieldView> children) {}
