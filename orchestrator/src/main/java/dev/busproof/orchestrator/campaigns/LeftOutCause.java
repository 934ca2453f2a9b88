package dev.busproof.orchestrator.campaigns;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum LeftOutCause {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("sheet")
    SHEET,
    @JsonProperty("by-name")
    BY_NAME,
    @JsonProperty("rig")
    RIG
}
