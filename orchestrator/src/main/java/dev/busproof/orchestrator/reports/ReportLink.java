package dev.busproof.orchestrator.reports;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The other report of an amendment.")
public record ReportLink(
        UUID id,
        String number,
        @Schema(description = "Why the amendment was made.") String reason) {}
