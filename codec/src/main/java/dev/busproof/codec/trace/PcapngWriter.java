package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.KnxIp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes frames as a pcapng file for Wireshark, with times in nanoseconds.
 *
 * <p>Busproof records at the socket, so the IP and UDP headers of a datagram are rebuilt from its endpoints. Each packet
 * is an "exported PDU" that names its dissector, which makes Wireshark read KNXnet/IP on any port, and bare cEMI too.
 */
public final class PcapngWriter {
    private static final int SECTION_HEADER = 0x0A0D0D0A;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int ENHANCED_PACKET = 6;
    private static final int LINKTYPE_EXPORTED_PDU = 252;

    private static final int OPTION_COMMENT = 1;
    private static final int OPTION_INTERFACE_NAME = 2;
    private static final int OPTION_PACKET_FLAGS = 2;
    private static final int OPTION_APPLICATION = 4;
    private static final int OPTION_TIME_RESOLUTION = 9;

    private static final int PORT_TYPE_UDP = 3;

    private static final Octets END_OF_LIST = Octets.of(0, 0, 0, 0);

    private final OutputStream out;
    private final List<String> monitors = new ArrayList<>();

    /** Writes the file's header. The caller closes the stream. */
    public PcapngWriter(OutputStream out, String comment) throws IOException {
        this.out = out;
        block(
                SECTION_HEADER,
                new OctetWriter()
                        .u32(0x1A2B3C4D)
                        .u16(1)
                        .u16(0)
                        .u32(-1)
                        .u32(-1)
                        .octets(option(OPTION_COMMENT, text(comment)))
                        .octets(option(OPTION_APPLICATION, text("Busproof"))));
        describeInterface("");
    }

    private void describeInterface(String name) throws IOException {
        block(
                INTERFACE_DESCRIPTION,
                new OctetWriter()
                        .u16(LINKTYPE_EXPORTED_PDU)
                        .u16(0)
                        .u32(0)
                        .octets(option(OPTION_INTERFACE_NAME, text(name)))
                        .octets(option(OPTION_TIME_RESOLUTION, Octets.of(9))));
    }

    /** Each bus monitor is an interface of its own, so that nobody takes two lines for one. */
    private int interfaceOf(CapturedFrame frame) throws IOException {
        boolean monitored = frame.layer() == Layer.WIRE
                || (frame.layer() == Layer.CEMI
                        && !frame.octets().isEmpty()
                        && frame.octets().u8(0) == MessageCode.L_BUSMON_IND.code());
        if (!monitored || frame.port().isEmpty()) {
            return 0;
        }
        if (!monitors.contains(frame.port())) {
            monitors.add(frame.port());
            describeInterface(frame.port());
        }
        return monitors.indexOf(frame.port()) + 1;
    }

    public void write(CapturedFrame frame) throws IOException {
        Octets packet = exportedPduHeader(frame).plus(frame.octets());
        long nanos = Duration.between(Instant.EPOCH, frame.at()).toNanos();
        block(
                ENHANCED_PACKET,
                new OctetWriter()
                        .u32(interfaceOf(frame))
                        .u32((int) (nanos >>> 32))
                        .u32((int) nanos)
                        .u32(packet.length())
                        .u32(packet.length())
                        .octets(padded(packet))
                        .octets(option(OPTION_COMMENT, text(frame.comment())))
                        .octets(option(OPTION_COMMENT, text(reading(frame))))
                        .octets(option(OPTION_PACKET_FLAGS, number(frame.sent() ? 2 : 1))));
    }

    /** A second comment says what Wireshark shows as bare octets: a monitor's raw frame, and the layers that it lacks. */
    private static String reading(CapturedFrame frame) {
        boolean dissected = frame.layer() == Layer.KNXIP
                || (frame.layer() == Layer.CEMI
                        && !(Cemi.DECODER.decode(frame.octets()).frame().orElse(null) instanceof BusMonitorIndication));
        return dissected ? "" : frame.layer().dissect(frame.octets()).summary();
    }

    private static Octets exportedPduHeader(CapturedFrame frame) {
        // Wireshark's KNXnet/IP dissector has no name to call it by, so it is reached through its usual port.
        Octets dissector = switch (frame.layer()) {
            case KNXIP ->
                option(PduTags.DISSECTOR_TABLE, padded(text("udp.port")))
                        .plus(option(PduTags.TABLE_ENTRY, number(KnxIp.PORT)));
            case CEMI -> option(PduTags.DISSECTOR, padded(text("cemi")));
            case TP1, EMI1, EMI2, FT12, USB, WIRE, RF, AIR ->
                option(PduTags.DISSECTOR, padded(text("data")))
                        .plus(option(
                                PduTags.PROTOCOL_COLUMN,
                                padded(text(frame.layer().name()))));
        };
        var tags = new OctetWriter().octets(dissector);
        Endpoint source = frame.source();
        Endpoint destination = frame.destination();
        if (source != null && destination != null) {
            tags.octets(option(PduTags.IPV4_SOURCE, source.address().octets()))
                    .octets(option(
                            PduTags.IPV4_DESTINATION, destination.address().octets()))
                    .octets(option(PduTags.PORT_TYPE, number(PORT_TYPE_UDP)))
                    .octets(option(PduTags.SOURCE_PORT, number(source.port())))
                    .octets(option(PduTags.DESTINATION_PORT, number(destination.port())));
        }
        return tags.octets(END_OF_LIST).toOctets();
    }

    private void block(int type, OctetWriter content) throws IOException {
        Octets body = content.octets(END_OF_LIST).toOctets();
        int length = body.length() + 12;
        out.write(new OctetWriter()
                .u32(type)
                .u32(length)
                .octets(body)
                .u32(length)
                .toOctets()
                .toArray());
    }

    private static Octets option(int code, Octets value) {
        return value.isEmpty()
                ? Octets.EMPTY
                : new OctetWriter()
                        .u16(code)
                        .u16(value.length())
                        .octets(padded(value))
                        .toOctets();
    }

    private static Octets padded(Octets value) {
        return value.plus(END_OF_LIST.slice(0, -value.length() & 3));
    }

    private static Octets number(int value) {
        return new OctetWriter().u32(value).toOctets();
    }

    private static Octets text(String value) {
        return Octets.copyOf(value.getBytes(StandardCharsets.UTF_8));
    }
}
