package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CampaignEventView(
        int number,
        CampaignStep step,
        Signoff signoff,

        @Schema(description = "The lab that was added. The note is its address.") @Nullable
        String lab,

        @JsonProperty("case") @Nullable String caseId,
        @Nullable Ruling ruling) {}
