package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Layer;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.PduTags;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads Wireshark's "exported PDU" packets, which is what {@link PcapngWriter} writes. */
final class ExportedPdu {
    private static final int PORT_TYPE_TCP = 2;

    private final Map<Integer, Span> tags = new HashMap<>();

    private ExportedPdu() {}

    static void deliver(Sighting seen, Span packet, Intake intake) {
        var pdu = new ExportedPdu();
        int at = 0;
        while (packet.u16(at) > 0 && packet.u16(at + 2) >= 0) {
            pdu.tags.put(packet.u16(at), packet.from(at + 4).first(packet.u16(at + 2)));
            at += 4 + packet.u16(at + 2);
        }
        Optional<Layer> layer = packet.u32(at) == 0 ? pdu.layer() : Optional.empty();
        if (layer.isEmpty()) {
            intake.passOver(seen, Remark.NOT_KNX);
        } else {
            intake.telegram(seen, layer.get(), pdu.route(), packet.from(at + 4).octets(), packet.snapped());
        }
    }

    private Optional<Layer> layer() {
        Span entry = tags.get(PduTags.TABLE_ENTRY);
        if (entry != null && entry.u32(0) == KnxIp.PORT) {
            return Optional.of(Layer.KNXIP);
        }
        return switch (text(PduTags.DISSECTOR)) {
            case "kip", "knxip" -> Optional.of(Layer.KNXIP);
            case "cemi" -> Optional.of(Layer.CEMI);
            case "data" -> Layer.byId(text(PduTags.PROTOCOL_COLUMN));
            default -> Optional.empty();
        };
    }

    private @Nullable Route route() {
        Endpoint source = endpoint(PduTags.IPV4_SOURCE, PduTags.SOURCE_PORT);
        Endpoint destination = endpoint(PduTags.IPV4_DESTINATION, PduTags.DESTINATION_PORT);
        Span portType = tags.get(PduTags.PORT_TYPE);
        return source == null || destination == null
                ? null
                : new Route(source, destination, portType != null && portType.u32(0) == PORT_TYPE_TCP);
    }

    private @Nullable Endpoint endpoint(int addressTag, int portTag) {
        Span address = tags.get(addressTag);
        Span port = tags.get(portTag);
        return address == null || port == null || port.u16(0) != 0 || port.u16(2) < 0
                ? null
                : new Endpoint(new Ipv4Address(address.u32(0)), port.u16(2));
    }

    private String text(int tag) {
        Span value = tags.get(tag);
        return value == null
                ? ""
                : new String(value.octets().toArray(), StandardCharsets.US_ASCII)
                        .replace("\0", "")
                        .toLowerCase(Locale.ROOT);
    }
}
