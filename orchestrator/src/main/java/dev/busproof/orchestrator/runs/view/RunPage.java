package dev.busproof.orchestrator.runs.view;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record RunPage(
        List<RunSummary> items,

        @Schema(description = "All runs that match the filter.")
        long total) {}
