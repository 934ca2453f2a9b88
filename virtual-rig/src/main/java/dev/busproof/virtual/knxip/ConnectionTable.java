package dev.busproof.virtual.knxip;

import dev.busproof.codec.ip.Endpoint;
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
    private int lastChannel;

    ConnectionTable(Scheduler scheduler, UdpStack udp, DeviceState state) {
        this.scheduler = scheduler;
        this.udp = udp;
        this.state = state;
    }

    List<Connection> all() {
        return List.copyOf(open);
    }

    List<Connection> tunnels() {
        return open.stream().filter(Connection::isTunnel).toList();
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
            return info.equals(ConnectionInfo.LINK_TUNNEL)
                    ? connectTunnel(request, sender)
                    : refuse(Status.CONNECTION_OPTION);
        }
        if (info.type() != ConnectionInfo.MANAGEMENT_TYPE && !state.has(IpFault.CONNECTION_TYPE_NOT_CHECKED)) {
            return refuse(Status.CONNECTION_TYPE);
        }
        if (state.has(IpFault.NEW_MANAGEMENT_REPLACES_OLD)) {
            management().ifPresent(Connection::close);
        }
        return management().isPresent() ? refuse(Status.NO_MORE_CONNECTIONS) : grant(request, sender, null);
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
        List<IndividualAddress> taken =
                tunnels().stream().map(Connection::tunnelAddress).toList();
        Optional<IndividualAddress> free = DeviceState.TUNNEL_ADDRESSES.stream()
                .filter(address -> !taken.contains(address))
                .findFirst();
        return free.isPresent() ? grant(request, sender, free.get()) : refuse(Status.NO_MORE_CONNECTIONS);
    }

    private Optional<ConnectResponse> grant(
            ConnectRequest request, Endpoint sender, @Nullable IndividualAddress tunnelAddress) {
        var terms = new Connection.Terms(
                freeChannel(tunnelAddress != null),
                request.control().resolve(sender),
                request.data().resolve(sender),
                tunnelAddress);
        var connection = new Connection(terms, scheduler, udp, state, open::remove);
        open.add(connection);
        connection.keepAlive();
        ConnectionInfo granted =
                tunnelAddress == null ? ConnectionInfo.MANAGEMENT : ConnectionInfo.grantedTunnel(tunnelAddress);
        return Optional.of(ConnectResponse.granted(terms.channel(), udp.advertise(udp.data()), granted));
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
