package dev.busproof.virtual.knxip;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.time.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Grants, watches and ends connections (KNX 3/8/2): one for management, and a tunnel for each additional address. */
final class ConnectionTable {
    private static final int LAST_CHANNEL = 255;

    private final Scheduler scheduler;
    private final UdpStack udp;
    private final DeviceState state;
    private final List<Connection> open = new ArrayList<>();
    private final TunnelPool pool;
    private int lastChannel;

    ConnectionTable(Scheduler scheduler, UdpStack udp, DeviceState state) {
        this.scheduler = scheduler;
        this.udp = udp;
        this.state = state;
        this.pool = new TunnelPool(state);
    }

    List<Connection> all() {
        return List.copyOf(open);
    }

    List<Connection> tunnels() {
        return open.stream().filter(Connection::isTunnel).toList();
    }

    /** The monitor or raw tunnel, which has the line to itself. */
    Optional<Connection> listener() {
        return tunnels().stream()
                .filter(tunnel -> tunnel.layer() != ConnectionInfo.LINK_LAYER)
                .findFirst();
    }

    Optional<Connection> management() {
        return open.stream().filter(connection -> !connection.isTunnel()).findFirst();
    }

    Optional<Connection> management(Channel channel) {
        return management().filter(connection -> connection.channel().equals(channel));
    }

    Optional<Connection> tunnel(Channel channel) {
        return tunnels().stream()
                .filter(connection -> connection.channel().equals(channel))
                .findFirst();
    }

    private Optional<Connection> find(Channel channel) {
        return management(channel).or(() -> tunnel(channel));
    }

    Optional<ConnectResponse> connect(ConnectRequest request, Endpoint sender) {
        ConnectionInfo info = request.info();
        if (request.control().protocol() != Hpai.UDP || request.data().protocol() != Hpai.UDP) {
            return refuse(Status.HOST_PROTOCOL_TYPE);
        }
        if (info.type() == ConnectionInfo.TUNNEL_TYPE) {
            return connectTunnel(request, sender);
        }
        if (info.type() != ConnectionInfo.MANAGEMENT_TYPE && !state.has(IpFault.CONNECTION_TYPE_NOT_CHECKED)) {
            return refuse(Status.CONNECTION_TYPE);
        }
        if (state.has(IpFault.NEW_MANAGEMENT_REPLACES_OLD)) {
            management().ifPresent(Connection::close);
        }
        return management().isPresent() ? refuse(Status.NO_MORE_CONNECTIONS) : grant(request, sender, 0, null);
    }

    ConnectionStateResponse heartbeat(Channel channel) {
        Optional<Connection> connection =
                state.has(IpFault.HEARTBEAT_FINDS_ONLY_TUNNELS) ? tunnel(channel) : find(channel);
        connection.ifPresent(Connection::keepAlive);
        if (connection.isEmpty() && !state.has(IpFault.HEARTBEAT_CHANNEL_NOT_CHECKED)) {
            return new ConnectionStateResponse(channel, Status.CONNECTION_ID);
        }
        boolean cutOff = state.busFault && !state.has(IpFault.HEARTBEAT_IGNORES_BUS_STATE);
        return new ConnectionStateResponse(channel, cutOff ? Status.KNX_CONNECTION : Status.NO_ERROR);
    }

    Optional<DisconnectResponse> disconnect(Channel channel) {
        Optional<Connection> connection = find(channel);
        connection.ifPresent(Connection::close);
        if (connection.isPresent() || state.has(IpFault.DISCONNECT_CHANNEL_NOT_CHECKED)) {
            return Optional.of(new DisconnectResponse(
                    state.has(IpFault.DISCONNECT_RESPONSE_LOSES_CHANNEL) ? Channel.NONE : channel, Status.NO_ERROR));
        }
        return state.has(IpFault.UNKNOWN_DISCONNECT_IGNORED)
                ? Optional.empty()
                : Optional.of(new DisconnectResponse(channel, Status.CONNECTION_ID));
    }

    private Optional<ConnectResponse> connectTunnel(ConnectRequest request, Endpoint sender) {
        int layer = request.info().options().u8(0);
        if (!offers(layer)) {
            if (!state.has(TunnelFault.TUNNEL_LAYER_NOT_CHECKED)) {
                return refuse(
                        state.has(TunnelFault.LAYER_REFUSED_AS_IN_LATER_EDITIONS)
                                ? Status.TUNNELLING_LAYER
                                : Status.CONNECTION_OPTION);
            }
            layer = ConnectionInfo.LINK_LAYER;
        }
        if (listener().isPresent()
                || (layer != ConnectionInfo.LINK_LAYER && !tunnels().isEmpty())) {
            return refuse(Status.NO_MORE_CONNECTIONS);
        }
        Optional<IndividualAddress> free =
                pool.take(tunnels().stream().map(Connection::tunnelAddress).toList());
        return free.isPresent()
                ? grant(request, sender, layer, free.get())
                : refuse(pool.refusal(tunnels().size()));
    }

    private boolean offers(int layer) {
        return layer == ConnectionInfo.LINK_LAYER
                || (layer == ConnectionInfo.MONITOR_LAYER && !state.has(TunnelFault.MONITOR_LAYER_LEFT_OUT))
                || (layer == ConnectionInfo.RAW_LAYER
                        && state.model.routes()
                        && !state.has(TunnelFault.RAW_LAYER_LEFT_OUT));
    }

    /** A client behind NAT is told zeros, and so sends its data to where the response came from. */
    private Optional<ConnectResponse> grant(
            ConnectRequest request, Endpoint sender, int layer, @Nullable IndividualAddress tunnelAddress) {
        Endpoint named = request.data().endpoint();
        boolean nat = named.port() == 0 || named.address().equals(Ipv4Address.ANY);
        boolean zeros = nat && !state.has(TunnelFault.NAT_RESPONSE_NAMES_ENDPOINT);
        var terms = new Connection.Terms(
                freeChannel(tunnelAddress != null),
                udp.resolve(request.control(), sender),
                nat && state.has(TunnelFault.NAT_DATA_ENDPOINT_NOT_RESOLVED)
                        ? named
                        : udp.resolve(request.data(), sender),
                zeros ? udp.control() : udp.data(),
                layer,
                tunnelAddress);
        var connection = new Connection(terms, scheduler, udp, state, open::remove);
        open.add(connection);
        connection.keepAlive();
        return Optional.of(ConnectResponse.granted(
                terms.channel(),
                zeros ? Hpai.udp(new Endpoint(Ipv4Address.ANY, 0)) : udp.advertise(udp.data()),
                tunnelAddress == null ? ConnectionInfo.MANAGEMENT : grantedTunnel(tunnelAddress)));
    }

    private ConnectionInfo grantedTunnel(IndividualAddress address) {
        return ConnectionInfo.grantedTunnel(
                state.has(TunnelFault.TUNNEL_ADDRESS_LITTLE_ENDIAN)
                        ? new IndividualAddress(address.device() << 8 | address.subnet())
                        : address);
    }

    private Optional<ConnectResponse> refuse(Status status) {
        if (status.equals(Status.NO_MORE_CONNECTIONS) && state.has(IpFault.FULL_DEVICE_STAYS_SILENT)) {
            return Optional.empty();
        }
        return Optional.of(ConnectResponse.refused(
                state.has(IpFault.REFUSAL_ALWAYS_NO_MORE_CONNECTIONS) ? Status.NO_MORE_CONNECTIONS : status));
    }

    private Channel freeChannel(boolean forTunnel) {
        if (state.has(IpFault.CHANNELS_COUNTED_PER_TYPE)) {
            return new Channel(forTunnel ? tunnels().size() + 1 : 1);
        }
        do {
            lastChannel = lastChannel % LAST_CHANNEL + 1;
        } while (find(new Channel(lastChannel)).isPresent());
        return new Channel(lastChannel);
    }
}
