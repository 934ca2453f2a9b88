package dev.busproof.orchestrator.compare;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How the traces of a case compare. */
public enum Likeness {
    @JsonProperty("alike")
    ALIKE,
    @JsonProperty("different")
    DIFFERENT,
    /** One side or both have no telegram. */
    @JsonProperty("none")
    NONE,
    /** Too long to be compared along with all the others. */
    @JsonProperty("too-long")
    TOO_LONG,
    /** Retention deleted the trace of one side or both. */
    @JsonProperty("thinned")
    THINNED
}
