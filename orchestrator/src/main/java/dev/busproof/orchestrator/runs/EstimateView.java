package dev.busproof.orchestrator.runs;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record EstimateView(
        @Schema(description = "The cases that the request chooses.")
        int cases,

        @Schema(description = "Those of them that the declaration does not exclude.")
        int applicable,

        @Schema(description = "The applicable ones for which the rig has what they need.")
        int runnable,

        @Schema(description = "About how long those take, once the run has started.")
        long seconds) {}
