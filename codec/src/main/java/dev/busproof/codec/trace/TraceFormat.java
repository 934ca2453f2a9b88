package dev.busproof.codec.trace;

import java.util.Locale;

/** The kinds of trace file that can be read. */
public enum TraceFormat {
    PCAP("pcap", "packet"),
    PCAPNG("pcapng", "packet"),
    ETS_XML("ETS monitor XML", "line"),
    HEX("lines of hex", "line");

    private final String title;
    private final String unit;

    TraceFormat(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** What {@link Sighting#place} counts. */
    public String unit() {
        return unit;
    }
}
