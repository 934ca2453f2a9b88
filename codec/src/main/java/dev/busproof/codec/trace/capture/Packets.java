package dev.busproof.codec.trace.capture;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.Tap;
import org.jspecify.annotations.Nullable;

/** Takes the packets of a capture apart, down to UDP and TCP. Checksums are not checked: network cards fill them in later. */
final class Packets {
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int LEAST_IP_HEADER = 20;
    private static final int UDP_HEADER = 8;

    private final Intake intake;
    private final Fragments fragments;
    private final Datagrams datagrams;
    private final TcpStreams streams;
    private long count;

    Packets(Intake intake) {
        this.intake = intake;
        this.fragments = new Fragments(intake);
        this.datagrams = new Datagrams(intake);
        this.streams = new TcpStreams(intake);
    }

    long count() {
        return count;
    }

    void take(Tap tap, @Nullable Stamp stamp, Sighting.Way way, int linkType, Span frame) {
        var seen = new Sighting(++count, tap, stamp, way);
        if (linkType == LinkTypes.EXPORTED_PDU) {
            ExportedPdu.deliver(seen, frame, intake);
            return;
        }
        Span packet = LinkTypes.ipv4In(linkType, frame);
        if (packet == null) {
            intake.remark(Remark.UNKNOWN_LINK, count, "It is link type " + linkType + ".");
        } else if (!ipv4(seen, packet)) {
            intake.passOver(seen, Remark.NOT_KNX);
        }
    }

    void end() {
        fragments.end();
        streams.end();
    }

    /** Whether the packet was of use. */
    private boolean ipv4(Sighting seen, Span packet) {
        int headerLength = (packet.u8(0) & 0x0F) * 4;
        int protocol = packet.u8(9);
        if (packet.u8(0) >> 4 != 4
                || headerLength < LEAST_IP_HEADER
                || packet.length() < headerLength
                || (protocol != UDP && protocol != TCP)) {
            return false;
        }
        // A card that cuts segments itself leaves the total length at 0.
        int totalLength = packet.u16(2);
        Span payload = (totalLength == 0 ? packet : packet.first(totalLength)).from(headerLength);
        if (Fragments.isFragment(packet)) {
            payload = fragments.join(seen, packet, payload);
            if (payload == null) {
                return true;
            }
        }
        if (payload.length() < UDP_HEADER) {
            return false;
        }
        var route = new Route(
                new Endpoint(new Ipv4Address(packet.u32(12)), payload.u16(0)),
                new Endpoint(new Ipv4Address(packet.u32(16)), payload.u16(2)),
                protocol == TCP);
        return route.tcp()
                ? streams.take(seen, route, payload)
                : datagrams.take(seen, route, payload.first(payload.u16(4)).from(UDP_HEADER));
    }
}
