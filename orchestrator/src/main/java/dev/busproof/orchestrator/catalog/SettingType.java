package dev.busproof.orchestrator.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum SettingType {
    @JsonProperty("boolean")
    BOOLEAN,
    @JsonProperty("integer")
    INTEGER,
    @JsonProperty("duration")
    DURATION,
    @JsonProperty("choice")
    CHOICE,
    @JsonProperty("group-address")
    GROUP_ADDRESS,
    @JsonProperty("individual-address")
    INDIVIDUAL_ADDRESS,
    @JsonProperty("text")
    TEXT
}
