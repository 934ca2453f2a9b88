package dev.busproof.orchestrator.prompts;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum PromptState {
    @JsonProperty("waiting")
    WAITING,
    /** The answer is stored, and the agent has not yet confirmed it. */
    @JsonProperty("sent")
    SENT,
    @JsonProperty("answered")
    ANSWERED,
    @JsonProperty("unanswered")
    UNANSWERED,
    @JsonProperty("withdrawn")
    WITHDRAWN
}
