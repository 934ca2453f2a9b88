package dev.busproof.orchestrator.reports;

import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import java.util.UUID;

public record ReportRequest(@Schema(description = "An approved campaign.") @NotNull UUID campaign) {}
