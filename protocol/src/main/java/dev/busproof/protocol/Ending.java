package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How an attempt ended. */
public enum Ending {
    @JsonProperty("finished")
    FINISHED,
    @JsonProperty("cancelled")
    CANCELLED,
    /** The agent stopped, died or refused the run. Cases may be left without a result. */
    @JsonProperty("interrupted")
    INTERRUPTED
}
