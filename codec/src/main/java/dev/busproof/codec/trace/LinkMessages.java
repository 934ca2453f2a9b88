package dev.busproof.codec.trace;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiMonitorIndication;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.wire.Burst;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the message of the link layer that a frame carries, and gives it as cEMI. */
public final class LinkMessages {
    private static final Set<MessageCode> CODES = Set.of(
            MessageCode.L_DATA_REQ,
            MessageCode.L_DATA_CON,
            MessageCode.L_DATA_IND,
            MessageCode.L_BUSMON_IND,
            MessageCode.L_RAW_REQ,
            MessageCode.L_RAW_CON,
            MessageCode.L_RAW_IND);

    private LinkMessages() {}

    public static Optional<Octets> carriedBy(Layer layer, Octets octets) {
        return carriedBy(layer, layer.decoder().decode(octets));
    }

    /** A message that is cEMI already keeps its octets, defects included. */
    public static Optional<Octets> carriedBy(Layer layer, Decoded<?> decoded) {
        Octets message = switch (layer) {
            case CEMI -> decoded.octets();
            case TP1 -> monitored(decoded.octets());
            default -> decoded.frame().map(LinkMessages::within).orElse(Octets.EMPTY);
        };
        return !message.isEmpty() && CODES.contains(new MessageCode(message.u8(0)))
                ? Optional.of(message)
                : Optional.empty();
    }

    private static Octets within(Frame frame) {
        if (frame instanceof Burst burst) {
            // A burst without a resolution is an order to a generator, and comes again as the monitor saw it.
            return burst.resolution().isZero() ? Octets.EMPTY : monitored(burst.octets());
        }
        if (frame instanceof TunnellingRequest request) {
            return request.cemi();
        }
        if (frame instanceof RoutingIndication indication) {
            return indication.cemi();
        }
        if (frame instanceof EmiData data) {
            return data.toCemi().encode();
        }
        return frame instanceof EmiMonitorIndication indication ? monitored(indication.raw()) : Octets.EMPTY;
    }

    private static Octets monitored(Octets raw) {
        return new BusMonitorIndication(List.of(), raw).encode();
    }
}
