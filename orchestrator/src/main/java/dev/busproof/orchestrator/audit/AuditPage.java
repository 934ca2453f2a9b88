package dev.busproof.orchestrator.audit;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record AuditPage(
        List<AuditEntryView> items,
        @Schema(description = "How many entries match.") long total,

        @Schema(description = "The actions of all entries that the caller may see.")
        List<String> actions) {}
