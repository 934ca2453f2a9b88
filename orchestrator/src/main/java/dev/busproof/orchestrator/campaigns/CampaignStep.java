package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** What can happen to a campaign. The database holds the same rules. */
public enum CampaignStep {
    @JsonProperty("opened")
    OPENED,
    @JsonProperty("described")
    DESCRIBED,
    @JsonProperty("lab-added")
    LAB_ADDED,
    @JsonProperty("submitted")
    SUBMITTED,
    @JsonProperty("decided")
    DECIDED,
    @JsonProperty("returned")
    RETURNED,
    @JsonProperty("approved")
    APPROVED,
    @JsonProperty("withdrawn")
    WITHDRAWN,
    @JsonProperty("reopened")
    REOPENED;

    List<CampaignState> startsFrom() {
        return switch (this) {
            case OPENED -> List.of();
            case DESCRIBED, SUBMITTED, WITHDRAWN -> List.of(CampaignState.OPEN);
            case LAB_ADDED -> List.of(CampaignState.OPEN, CampaignState.SUBMITTED);
            case DECIDED, RETURNED, APPROVED -> List.of(CampaignState.SUBMITTED);
            case REOPENED -> List.of(CampaignState.APPROVED, CampaignState.WITHDRAWN);
        };
    }

    CampaignState leadsTo(CampaignState before) {
        return switch (this) {
            case OPENED, RETURNED, REOPENED -> CampaignState.OPEN;
            case DESCRIBED, LAB_ADDED, DECIDED -> before;
            case SUBMITTED -> CampaignState.SUBMITTED;
            case APPROVED -> CampaignState.APPROVED;
            case WITHDRAWN -> CampaignState.WITHDRAWN;
        };
    }
}
