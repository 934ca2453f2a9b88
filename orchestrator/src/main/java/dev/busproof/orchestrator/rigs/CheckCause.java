package dev.busproof.orchestrator.rigs;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why a rig's health is checked. */
public enum CheckCause {
    @JsonProperty("came-online")
    CAME_ONLINE("it came online"),

    @JsonProperty("open-verdict")
    OPEN_VERDICT("a case ended in error or was inconclusive"),

    @JsonProperty("schedule")
    SCHEDULE("it is time for that"),

    @JsonProperty("maintenance")
    MAINTENANCE("of its maintenance"),

    @JsonProperty("attention-cleared")
    ATTENTION_CLEARED("it was seen to"),

    @JsonProperty("request")
    REQUEST("somebody asked for that");

    private final String because;

    CheckCause(String because) {
        this.because = because;
    }

    /** Completes "... because". */
    String because() {
        return because;
    }
}
