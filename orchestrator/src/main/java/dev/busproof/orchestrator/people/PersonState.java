package dev.busproof.orchestrator.people;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum PersonState {
    /** Has not accepted an invitation yet. */
    @JsonProperty("invited")
    INVITED,
    @JsonProperty("active")
    ACTIVE,
    @JsonProperty("disabled")
    DISABLED
}
