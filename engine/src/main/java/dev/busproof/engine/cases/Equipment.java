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
    BUS_MONITOR("a monitor that shows the characters of each frame"),
    EXTENDED_FRAMES("an interface for extended frames"),
    SOURCE_OVERRIDE("an interface that sends from any source address"),
    FRAME_INJECTOR("an injector of faulty frames and chosen acknowledgements"),
    BIT_GENERATOR("a generator of single pulses on the line"),
    CHARACTER_MONITOR("a monitor that stamps each character"),
    POLL_MASTER("a poll master"),
    USB_HOST("a USB link to the device"),
    SERIAL_HOST("a serial link to the device"),
    HOST_LINK("a serial, USB or KNXnet/IP link to the device"),
    LOCAL_LINK("a serial or USB link to the device"),
    DOMAIN_MEDIUM("an interface and a monitor on a medium with domain addresses"),
    LOAD_GENERATOR("an interface that keeps the line loaded"),
    RESPONDER("an interface that acknowledges, stays silent or answers BUSY as it is told"),
    POLL_SLAVE("an interface that answers polls, and a monitor that shows them"),
    RAW_SENDER("an interface that sends repeated and damaged frames"),
    LOAD_SWITCH("a load switch that cuts the device from the line"),
    VOLTMETER("an instrument that reads the bus voltage"),
    AMMETER("an instrument that reads the bus current"),
    OSCILLOSCOPE("an oscilloscope on the serial link"),
    BUS_OSCILLOSCOPE("an oscilloscope on the TP1 line"),
    CURRENT_PROBE("a current probe at the bus terminals"),
    LOGIC_PROBES("logic probes at the signals of the transceiver"),
    LONG_CABLE("700 m of cable with a second sample at its end"),
    SOURCE_METER("a source meter for the serial inputs"),
    SUPPLY("a bus supply that it can set"),
    RF_SENDER("a sender of RF frames"),
    RF_SNIFFER("a sniffer for RF frames"),
    RF_MONITOR("an RF sniffer that also shows copies, and the frames for others"),
    RF_FULL_PREAMBLE("an RF sender with the full preamble of Ready"),
    RF_RAW_SENDER("an RF sender that takes any octets, wrong CRCs too"),
    RF_RAW_SNIFFER("an RF sniffer that shows the CRCs, wrong ones too"),
    RF_TIMING("RF equipment that keeps and stamps times to a fraction of a millisecond"),
    RF_CHIP_SENDER("an RF sender whose preamble, coding and postamble can be chosen"),
    RF_CHIP_SNIFFER("an RF sniffer that shows the chips around a frame"),
    RF_MULTI_SENDER("an RF sender for the five Multi channels and Fast Acks"),
    RF_MULTI_SNIFFER("an RF sniffer for the five Multi channels and Fast Acks"),
    RF_JAMMER("a generator of carriers that block an RF channel"),
    RF_SHIELDING("a shield that keeps its radio signals in and others out"),
    RF_ATTENUATOR("an attenuator between the RF sender and the device"),
    RF_ANALYSER("a spectrum analyser"),
    RF_DEMODULATOR("an FM demodulator whose pulses can be measured"),
    RF_GENERATOR("an RF generator whose level, carrier and chip rate can be set"),
    RF_COUNTER("a counter of the telegrams that the device shows as received"),
    RF_CLIMATE_CHAMBER("a climate chamber with a thermometer at the device"),
    RF_RETRANSMITTER("an RF retransmitter of its own, and receivers out of the device's range"),
    RF_MORE_DEVICES("two more samples of the RF device");

    private final String label;

    Equipment(String label) {
        this.label = label;
    }

    /** Whether a rig that has this has a {@link #HOST_LINK}. */
    public boolean isHostLink() {
        return this == IP || this == USB_HOST || this == SERIAL_HOST;
    }

    public String id() {
        return Ids.of(this);
    }

    /** Fits after "the rig lacks". */
    public String label() {
        return label;
    }
}
