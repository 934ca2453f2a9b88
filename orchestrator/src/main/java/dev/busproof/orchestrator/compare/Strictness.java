package dev.busproof.orchestrator.compare;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How telegrams are compared. */
public enum Strictness {
    /** Ignores what may differ between two honest runs. */
    @JsonProperty("tolerant")
    TOLERANT,
    /** Ignores only the time. */
    @JsonProperty("exact")
    EXACT
}
