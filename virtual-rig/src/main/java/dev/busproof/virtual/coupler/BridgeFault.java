package dev.busproof.virtual.coupler;

import dev.busproof.virtual.Fault;

/** The mistakes that the firmware of a TP1 bridge can be given. */
public enum BridgeFault implements Fault {
    BRIDGE_FILTERS_HIGH_GROUPS("Keeps the block on main groups 14 and up that its coupler firmware comes with."),
    BRIDGE_ACKNOWLEDGES_GROUPS_ONLY("Passes individually addressed frames on without acknowledging them."),
    BRIDGE_LOWERS_PRIORITY("Sends every frame on with low priority."),
    BRIDGE_PASSES_POLLS("Copies a poll request to the other segment as it would a data frame."),
    BRIDGE_ACKNOWLEDGES_POLLS("Acknowledges a poll request as it would a data frame.");

    private final String description;

    BridgeFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
