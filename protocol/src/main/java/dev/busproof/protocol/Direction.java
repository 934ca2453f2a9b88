package dev.busproof.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Seen from the tester. */
public enum Direction {
    @JsonProperty("sent")
    SENT,
    @JsonProperty("received")
    RECEIVED
}
