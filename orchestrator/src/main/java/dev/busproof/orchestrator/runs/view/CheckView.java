package dev.busproof.orchestrator.runs.view;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CheckView(
        String subject,
        String expected,
        String received,
        boolean passed,

        @Schema(description = "The telegram that was judged or, where an answer is missing, the request.") @Nullable
        Long telegram,

        @Schema(description = "The path of a node in that telegram's field tree.") @Nullable
        String field) {}
