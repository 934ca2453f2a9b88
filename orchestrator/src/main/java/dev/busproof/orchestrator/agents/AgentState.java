package dev.busproof.orchestrator.agents;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum AgentState {
    /** Its code has not been used yet. */
    @JsonProperty("waiting")
    WAITING,
    /** Its code was not used in time. */
    @JsonProperty("expired")
    EXPIRED,
    @JsonProperty("online")
    ONLINE,
    @JsonProperty("offline")
    OFFLINE,
    /** Revoked, but Kafka has not confirmed it yet. */
    @JsonProperty("revoking")
    REVOKING,
    @JsonProperty("revoked")
    REVOKED
}
