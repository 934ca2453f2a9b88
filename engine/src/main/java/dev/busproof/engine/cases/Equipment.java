package dev.busproof.engine.cases;

import dev.busproof.engine.Ids;

/** What a rig can do. Cases ask for these, never for a driver. */
public enum Equipment {
    IP("an IP link to the device"),
    DISCOVERY("a way to the discovery endpoint (multicast)"),
    MULTICAST("a place on the device's own network segment, for routing and broadcasts"),
    BUS("access to the TP1 line"),
    SEPARATE_BUS("a bus interface other than the device itself"),
    TWO_LINES("access to a main and a sub line"),
    LINE_MONITOR("a monitor, or an interface that hears all frames on its line"),
    EXTENDED_FRAMES("an interface for extended frames"),
    SOURCE_OVERRIDE("an interface that sends from any source address"),
    FRAME_INJECTOR("an injector of faulty frames and chosen acknowledgements"),
    BIT_GENERATOR("a generator of single pulses on the line"),
    CHARACTER_MONITOR("a monitor that stamps each character"),
    POLL_MASTER("a poll master"),
    POLL_SLAVE("a poll slave"),
    USB_HOST("a USB link to the device"),
    SERIAL_HOST("a serial link to the device"),
    LOAD_SWITCH("a load switch that cuts the device from the line"),
    VOLTMETER("an instrument that reads the bus voltage"),
    AMMETER("an instrument that reads the bus current"),
    OSCILLOSCOPE("an oscilloscope on the serial link"),
    SOURCE_METER("a source meter for the serial inputs"),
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
