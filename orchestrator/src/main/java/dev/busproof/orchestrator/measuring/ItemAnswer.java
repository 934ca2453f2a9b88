package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ItemAnswer {
    @JsonProperty("yes")
    YES,
    @JsonProperty("no")
    NO,
    @JsonProperty("not-applicable")
    NOT_APPLICABLE
}
