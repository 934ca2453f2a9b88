package dev.busproof.orchestrator.rigs;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum RigState {
    @JsonProperty("free")
    FREE,

    @JsonProperty("booked")
    BOOKED,

    @JsonProperty("running")
    RUNNING,

    @JsonProperty("offline")
    OFFLINE,

    @JsonProperty("in-maintenance")
    IN_MAINTENANCE,

    @JsonProperty("needs-attention")
    NEEDS_ATTENTION;

    /** Maintenance explains a rig that is offline or sick, whereas a booking must not hide that. */
    RigState whileHeld(boolean forMaintenance) {
        if (forMaintenance) {
            return this == RUNNING ? this : IN_MAINTENANCE;
        }
        return this == FREE ? BOOKED : this;
    }
}
