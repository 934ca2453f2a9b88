package dev.busproof.orchestrator.campaigns;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CampaignLabRequest(
        @NotBlank @Size(max = 40) String lab,

        @Schema(description = "Where that lab tests, for the report.") @NotBlank @Size(max = 500)
        String address) {}
