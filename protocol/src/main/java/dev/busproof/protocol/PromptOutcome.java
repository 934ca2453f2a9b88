package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What became of a prompt, as the agent saw it. */
public enum PromptOutcome {
    @JsonProperty("answered")
    ANSWERED,
    /** Its time ran out. */
    @JsonProperty("unanswered")
    UNANSWERED,
    /** The case no longer wanted an answer, as after a cancel. */
    @JsonProperty("withdrawn")
    WITHDRAWN
}
