package dev.busproof.orchestrator.reports;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record ReportPage(
        List<ReportView> items,
        @Schema(description = "How many reports match.") long total) {}
