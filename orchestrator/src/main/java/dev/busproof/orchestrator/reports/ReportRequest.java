package dev.busproof.orchestrator.reports;

import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record ReportRequest(
        @Schema(description = "An approved campaign.") @NotNull
        UUID campaign) {}
