package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

public enum CampaignState {
    @JsonProperty("open")
    OPEN,
    @JsonProperty("submitted")
    SUBMITTED,
    @JsonProperty("approved")
    APPROVED,
    @JsonProperty("withdrawn")
    WITHDRAWN;

    /** Fits after "the campaign is". */
    String words() {
        return this == SUBMITTED ? "in review" : name().toLowerCase(Locale.ROOT);
    }
}
