package dev.busproof.engine.cases;

import dev.busproof.engine.Ids;

/** What a rig can do. Cases ask for these, never for a driver. */
public enum Equipment {
    IP("an IP link to the device"),
    DISCOVERY("a way to the discovery endpoint (multicast)"),
    MULTICAST("a place on the device's own network segment, for routing and broadcasts"),
    BUS("access to the TP1 line"),
    SEPARATE_BUS("a bus interface other than the device itself"),
    LOAD_SWITCH("a load switch that cuts the device from the line"),
    VOLTMETER("an instrument that reads the bus voltage"),
    AMMETER("an instrument that reads the bus current"),
    SUPPLY("a bus supply that it can set");

    private final String label;

    Equipment(String label) {
        this.label = label;
    }

    public String id() {
        return Ids.of(this);
    }

    /** Fits after "the rig lacks". */
    public String label() {
        return label;
    }
}
