package dev.busproof.orchestrator.uploads;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record TraceFindingList(
        @Schema(description = "Up to 1000 of each kind, in the order of their telegrams.")
        List<TraceFindingView> items) {}
