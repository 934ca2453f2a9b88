package dev.busproof.orchestrator.reports;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import java.util.UUID;

@Schema(description = "The other report of an amendment.")
public record ReportLink(UUID id, String number, @Schema(description = "Why the amendment was made.") String reason) {}
