package dev.busproof.codec.trace;

/** The tags in front of an "exported PDU", as Wireshark numbers them. */
public final class PduTags {
    public static final int DISSECTOR = 12;
    public static final int DISSECTOR_TABLE = 14;
    public static final int IPV4_SOURCE = 20;
    public static final int IPV4_DESTINATION = 21;
    public static final int PORT_TYPE = 24;
    public static final int SOURCE_PORT = 25;
    public static final int DESTINATION_PORT = 26;
    public static final int TABLE_ENTRY = 32;
    /** Names the layer of octets that Wireshark has no dissector for. */
    public static final int PROTOCOL_COLUMN = 33;

    private PduTags() {}
}
