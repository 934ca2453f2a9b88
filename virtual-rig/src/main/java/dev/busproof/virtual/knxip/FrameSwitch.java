package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.tp1.Line;
import java.util.List;
import java.util.function.Consumer;

/**
 * Moves bus frames between the line, the tunnels, the device itself and the IP backbone. Tunnels and the device count
 * as being on the line, so only the way to and from the backbone costs a hop (KNX 3/8/4 and 3/8/5).
 */
final class FrameSwitch {
    private final Line.Tap line;
    private final Backbone backbone;
    private final DeviceState state;
    private final ConnectionTable connections;
    private final Consumer<LinkFrame> device;

    FrameSwitch(Site site, UdpStack udp, DeviceState state, ConnectionTable connections, Consumer<LinkFrame> device) {
        this.line = site.bus();
        this.backbone = new Backbone(site, udp, state);
        this.state = state;
        this.connections = connections;
        this.device = device;
    }

    /** Says whether the frame is acknowledged on the line. A device that monitors takes no part in the traffic. */
    boolean fromLine(LinkFrame frame) {
        if (connections.listener().isPresent()) {
            return false;
        }
        boolean taken = isOwn(frame.destination())
                || leavesLine(frame)
                || (frame.destination() instanceof GroupAddress
                        && !connections.tunnels().isEmpty());
        if (connections.tunnels().isEmpty() || !state.has(RoutingFault.OPEN_TUNNEL_STOPS_ROUTING)) {
            toBackbone(frame);
        }
        toTunnels(frame);
        toDevice(frame);
        return taken;
    }

    /** All that is on the wire, for a monitor or raw tunnel. */
    void overhear(Octets characters) {
        connections.listener().ifPresent(tunnel -> {
            boolean cut = characters.length() > 1
                    && tunnel.layer() == ConnectionInfo.MONITOR_LAYER
                    && state.has(TunnelFault.MONITOR_DROPS_CHECK_OCTET);
            var heard = new BusMonitorIndication(
                    List.of(), cut ? characters.slice(0, characters.length() - 1) : characters);
            tunnel.send(
                    tunnel.layer() == ConnectionInfo.RAW_LAYER && !state.has(TunnelFault.RAW_INDICATED_AS_MONITOR)
                            ? new RawIndication(heard)
                            : heard);
        });
    }

    void fromDevice(LinkFrame frame) {
        line.send(frame);
        toBackbone(frame);
        toTunnels(frame);
    }

    void fromTunnel(Connection tunnel, LinkFrame requested) {
        LinkFrame frame =
                requested.source().equals(IndividualAddress.UNSET) && !state.has(TunnelFault.SOURCE_NOT_INSERTED)
                        ? requested.withSource(tunnel.tunnelAddress())
                        : requested;
        if (frame.destination().equals(GroupAddress.BROADCAST)
                && state.has(TunnelFault.CONFIRMED_WITHOUT_SENDING_BROADCAST)) {
            tunnel.send(LData.confirmation(frame, false));
            return;
        }
        line.send(frame, acknowledged -> {
            if (!state.has(TunnelFault.CONFIRMATION_OMITTED)) {
                tunnel.send(
                        LData.confirmation(frame, !line.connected() || !(acknowledged || isOwn(frame.destination()))));
            }
            if (!state.has(RoutingFault.TUNNEL_FRAME_NOT_ROUTED)) {
                toBackbone(frame);
            }
            connections.tunnels().stream()
                    .filter(other -> !other.equals(tunnel))
                    .forEach(other -> offer(other, frame));
            toDevice(frame);
        });
    }

    void fromBackbone(LinkFrame frame) {
        if (frame.destination() instanceof GroupAddress || !leavesLine(frame)) {
            toDevice(frame);
            if (!frame.destination().equals(state.address)) {
                backbone.receive(frame)
                        .filter(routed -> !state.has(RoutingFault.ROUTED_FRAME_NOT_TUNNELLED))
                        .ifPresent(this::toTunnels);
            }
        }
    }

    private void toBackbone(LinkFrame frame) {
        if (leavesLine(frame)) {
            backbone.send(frame);
        }
    }

    /** While a tunnel has the device's own address, frames to it are the tunnel's. */
    private void toDevice(LinkFrame frame) {
        if (!isTunnel(frame.destination())) {
            device.accept(frame);
        }
    }

    private void toTunnels(LinkFrame frame) {
        connections.tunnels().forEach(tunnel -> offer(tunnel, frame));
    }

    private void offer(Connection tunnel, LinkFrame frame) {
        boolean addressed = frame.destination() instanceof GroupAddress group
                ? !(group.equals(GroupAddress.BROADCAST) && state.has(TunnelFault.BROADCAST_NOT_TUNNELLED))
                : frame.destination().equals(tunnel.tunnelAddress())
                        && !state.has(TunnelFault.INDIVIDUAL_FRAMES_NOT_TUNNELLED);
        if (addressed) {
            boolean costsHop = frame.hopCount() > 0 && state.has(TunnelFault.WAY_TO_TUNNEL_COSTS_HOP);
            tunnel.send(LData.indication(costsHop ? frame.withHopCount(frame.hopCount() - 1) : frame));
        }
    }

    /** The filter table lets every group pass. */
    private boolean leavesLine(LinkFrame frame) {
        return state.model.routes()
                && (!(frame.destination() instanceof IndividualAddress target)
                        || target.subnet() != state.address.subnet());
    }

    private boolean isOwn(KnxAddress destination) {
        return destination.equals(state.address) || isTunnel(destination);
    }

    private boolean isTunnel(KnxAddress destination) {
        return connections.tunnels().stream().anyMatch(tunnel -> destination.equals(tunnel.tunnelAddress()));
    }
}
