package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.evidence.PendingRun;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CampaignView(
        UUID id,
        CampaignState state,

        @Schema(description = "As it stands now or, while the campaign is approved, as it was approved.")
        Dossier dossier,

        @Schema(description = "The SHA-256 of the dossier. A decision or an approval has to name it.")
        String evidence,

        StandingCounts counts,

        @Schema(
                description =
                        "Attempts since the submission, which are in the dossier, or since the approval, which are not.")
        List<LaterAttempt> later,

        List<PendingRun> pending,

        @Schema(description = "What stands in the way of submitting, approving or issuing a report, whichever is next.")
        List<String> obstacles,

        @Schema(description = "Oldest first.") List<CampaignEventView> history) {}
