package dev.busproof.orchestrator.rigs;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum RigState {
    @JsonProperty("free")
    FREE,
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("offline")
    OFFLINE,
    @JsonProperty("needs-attention")
    NEEDS_ATTENTION
}
