package dev.busproof.orchestrator.campaigns.snapshot;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record ScopedSuite(
        String id,
        String title,
        String document,
        String edition,

        @Schema(description = "The ids of the sections and cases in the scope; empty for the whole suite.")
        List<String> sections,

        int cases,

        @Schema(description = "How many of the suite's cases are outside the scope.")
        int leftOut) {}
