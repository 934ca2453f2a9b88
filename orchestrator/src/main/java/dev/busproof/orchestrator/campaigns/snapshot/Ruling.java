package dev.busproof.orchestrator.campaigns.snapshot;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Ruling {
    /** The case need not pass. */
    @JsonProperty("waive")
    WAIVE,
    @JsonProperty("pass")
    PASS,
    @JsonProperty("fail")
    FAIL,
    /** Takes back the decision before. */
    @JsonProperty("retract")
    RETRACT
}
