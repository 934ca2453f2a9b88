package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The part of a case that a step belongs to. */
public enum Phase {
    @JsonProperty("prepare")
    PREPARE,
    @JsonProperty("test")
    TEST,
    @JsonProperty("clean-up")
    CLEAN_UP
}
