package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.devices.DeclarationView;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CampaignSummary(
        UUID id,
        long number,
        String lab,
        CampaignState state,
        DeclarationView device,
        List<String> scope,
        Particulars particulars,
        StandingCounts counts,
        Conclusion conclusion,
        boolean simulated,

        @Schema(description = "Whether the device has failed in a way that the approval does not cover.")
        boolean failedSinceApproval,

        CampaignEventView latest) {}
