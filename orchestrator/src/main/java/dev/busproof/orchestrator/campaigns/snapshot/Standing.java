package dev.busproof.orchestrator.campaigns.snapshot;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What all attempts at a case and the reviewers' decisions come to. */
public enum Standing {
    @JsonProperty("passed")
    PASSED,
    @JsonProperty("failed")
    FAILED,
    /** It both failed and passed, and no reviewer has decided which holds. */
    @JsonProperty("contested")
    CONTESTED,
    @JsonProperty("open")
    OPEN,
    @JsonProperty("waived")
    WAIVED,
    @JsonProperty("not-applicable")
    NOT_APPLICABLE
}
