package dev.busproof.orchestrator.runs;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum RunState {
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("finished")
    FINISHED,
    @JsonProperty("cancelled")
    CANCELLED,
    @JsonProperty("interrupted")
    INTERRUPTED;

    public boolean isOver() {
        return this != QUEUED && this != RUNNING;
    }
}
