package dev.busproof.virtual.knxip;

import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.tp1.Line;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Moves bus frames between the line, the tunnels, the device itself and the IP backbone. Tunnels and the device count
 * as being on the line, so only the way to and from the backbone costs a hop (KNX 3/8/4 and 3/8/5).
 */
final class FrameSwitch {
    private static final int UNLIMITED_HOPS = 7;

    private final Line.Tap line;
    private final UdpStack udp;
    private final DeviceState state;
    private final ConnectionTable connections;
    private final Consumer<LinkFrame> device;

    FrameSwitch(
            Line.Tap line, UdpStack udp, DeviceState state, ConnectionTable connections, Consumer<LinkFrame> device) {
        this.line = line;
        this.udp = udp;
        this.state = state;
        this.connections = connections;
        this.device = device;
    }

    /** Says whether the frame is acknowledged on the line. */
    boolean fromLine(LinkFrame frame) {
        boolean taken = isOwn(frame.destination()) || leavesLine(frame);
        toBackbone(frame);
        toTunnels(frame);
        device.accept(frame);
        return taken;
    }

    void fromDevice(LinkFrame frame) {
        line.send(frame);
        toBackbone(frame);
        toTunnels(frame);
    }

    void fromTunnel(Connection tunnel, LinkFrame requested) {
        LinkFrame frame = requested.source().equals(IndividualAddress.UNSET)
                ? requested.withSource(tunnel.tunnelAddress())
                : requested;
        line.send(frame, acknowledged -> {
            tunnel.send(LData.confirmation(frame, !line.connected() || !(acknowledged || isOwn(frame.destination()))));
            fromLine(frame);
        });
    }

    void fromBackbone(LinkFrame frame) {
        if (frame.destination() instanceof GroupAddress || !leavesLine(frame)) {
            device.accept(frame);
            afterHop(frame)
                    .filter(routed -> !routed.destination().equals(state.address))
                    .ifPresent(routed -> {
                        line.send(routed);
                        toTunnels(routed);
                    });
        }
    }

    private void toBackbone(LinkFrame frame) {
        afterHop(frame)
                .filter(this::leavesLine)
                .ifPresent(routed -> udp.send(
                        udp.control(),
                        KnxIp.DISCOVERY,
                        new RoutingIndication(LData.indication(routed).encode())));
    }

    private void toTunnels(LinkFrame frame) {
        for (Connection tunnel : connections.tunnels()) {
            boolean addressed = frame.destination() instanceof GroupAddress
                    || frame.destination().equals(tunnel.tunnelAddress());
            if (addressed && !frame.source().equals(tunnel.tunnelAddress())) {
                tunnel.send(LData.indication(frame));
            }
        }
    }

    /** The filter table lets every group pass. */
    private boolean leavesLine(LinkFrame frame) {
        return !(frame.destination() instanceof IndividualAddress target) || target.subnet() != state.address.subnet();
    }

    private boolean isOwn(KnxAddress destination) {
        return destination.equals(state.address)
                || connections.tunnels().stream().anyMatch(tunnel -> destination.equals(tunnel.tunnelAddress()));
    }

    private static Optional<LinkFrame> afterHop(LinkFrame frame) {
        int hops = frame.hopCount();
        return hops == 0
                ? Optional.empty()
                : Optional.of(hops == UNLIMITED_HOPS ? frame : frame.withHopCount(hops - 1));
    }
}
