package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.emi.EmiDevice;
import dev.busproof.virtual.host.EmiServer;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.ip.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * KNXnet/IP in front of the server, on one port and without searches: a management connection for the local services,
 * and one tunnel, which has the device's own address and chooses the communication mode.
 */
final class IpLink implements Network.Node {
    private static final Octets MAC_ADDRESS = Octets.fromHex("02 00 00 00 08 63");
    private static final Map<Integer, CommMode> MODES = Map.of(
            ConnectionInfo.LINK_LAYER, CommMode.LINK_LAYER,
            ConnectionInfo.MONITOR_LAYER, CommMode.MONITOR,
            ConnectionInfo.RAW_LAYER, CommMode.RAW);

    private final Site site;
    private final CemiDevice device;
    private final List<IpChannel> open = new ArrayList<>();
    private EmiServer server = message -> {};
    private int lastChannel;

    private IpLink(Site site, CemiDevice device) {
        this.site = site;
        this.device = device;
    }

    static void install(Site site, CemiDevice device) {
        var link = new IpLink(site, device);
        link.server = device.start(EmiType.CEMI, link::toHost);
        device.whenHalted(link::forgetClients);
        site.network().attach(link);
    }

    @Override
    public boolean listensAt(Endpoint destination) {
        return device.running() && destination.equals(site.control());
    }

    @Override
    public void receive(Datagram datagram) {
        KnxIp.DECODER.decode(datagram.payload()).valid().ifPresent(frame -> {
            serveControl(frame, datagram.source());
            serveData(frame);
        });
    }

    private void serveControl(KnxIpFrame frame, Endpoint sender) {
        if (frame instanceof DescriptionRequest request) {
            send(request.replyTo().resolve(sender), new DescriptionResponse(description()));
        } else if (frame instanceof ConnectRequest request) {
            send(request.control().resolve(sender), connect(request, sender));
        } else if (frame instanceof ConnectionStateRequest request) {
            find(request.channel()).ifPresent(IpChannel::keepAlive);
            send(
                    request.control().resolve(sender),
                    new ConnectionStateResponse(request.channel(), statusOf(request.channel())));
        } else if (frame instanceof DisconnectRequest request) {
            send(
                    request.control().resolve(sender),
                    new DisconnectResponse(request.channel(), statusOf(request.channel())));
            find(request.channel()).ifPresent(this::close);
        }
    }

    private void serveData(KnxIpFrame frame) {
        if (frame instanceof DeviceConfigurationRequest request) {
            pass(request.connection(), request.cemi(), false);
        } else if (frame instanceof TunnellingRequest request) {
            pass(request.connection(), request.cemi(), true);
        } else if (frame instanceof DeviceConfigurationAck ack) {
            find(ack.connection().channel()).ifPresent(channel -> channel.acknowledged(ack.connection()));
        } else if (frame instanceof TunnellingAck ack) {
            find(ack.connection().channel()).ifPresent(channel -> channel.acknowledged(ack.connection()));
        }
    }

    private void pass(ConnectionHeader header, Octets message, boolean tunnelled) {
        find(header.channel())
                .filter(channel ->
                        channel.isTunnel() == tunnelled && channel.admit(header) && isLocal(message) != tunnelled)
                .ifPresent(channel -> server.receive(message));
    }

    private void toHost(Octets octets) {
        var message = new OtherMessage(new MessageCode(octets.u8(0)), octets.from(1));
        open.stream()
                .filter(channel -> channel.isTunnel() != isLocal(octets))
                .forEach(channel -> channel.send(message));
    }

    private static boolean isLocal(Octets message) {
        return message.u8(0) >= MessageCode.M_RESET_IND.code();
    }

    private ConnectResponse connect(ConnectRequest request, Endpoint sender) {
        boolean tunnel = request.info().type() == ConnectionInfo.TUNNEL_TYPE;
        if (!tunnel && request.info().type() != ConnectionInfo.MANAGEMENT_TYPE) {
            return ConnectResponse.refused(Status.CONNECTION_TYPE);
        }
        if (open.stream().anyMatch(channel -> channel.isTunnel() == tunnel)) {
            return ConnectResponse.refused(Status.NO_MORE_CONNECTIONS);
        }
        if (tunnel) {
            CommMode mode = MODES.get(request.info().options().u8(0));
            if (mode == null) {
                return ConnectResponse.refused(Status.CONNECTION_OPTION);
            }
            device.select(mode);
        }
        return ConnectResponse.granted(
                openChannel(
                        tunnel,
                        request.control().resolve(sender),
                        request.data().resolve(sender)),
                Hpai.udp(site.control()),
                tunnel ? ConnectionInfo.grantedTunnel(device.address()) : ConnectionInfo.MANAGEMENT);
    }

    private Channel openChannel(boolean tunnel, Endpoint control, Endpoint data) {
        do {
            lastChannel = lastChannel % 0xFF + 1;
        } while (find(new Channel(lastChannel)).isPresent());
        var channel = new IpChannel(
                new Channel(lastChannel), tunnel, site.scheduler(), frame -> send(data, frame), silent -> {
                    send(control, new DisconnectRequest(silent.id(), Hpai.udp(site.control())));
                    close(silent);
                });
        channel.keepAlive();
        open.add(channel);
        return channel.id();
    }

    private void close(IpChannel channel) {
        channel.close();
        open.remove(channel);
        if (channel.isTunnel()) {
            device.select(CommMode.NO_LAYER);
        }
    }

    private void forgetClients() {
        open.forEach(IpChannel::close);
        open.clear();
    }

    private Optional<IpChannel> find(Channel id) {
        return open.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }

    private Status statusOf(Channel id) {
        return find(id).isPresent() ? Status.NO_ERROR : Status.CONNECTION_ID;
    }

    private Description description() {
        return Description.of(
                new DeviceInfo(
                        DeviceInfo.TP1,
                        0,
                        device.address(),
                        0,
                        EmiDevice.SERIAL_NUMBER,
                        Ipv4Address.ANY,
                        MAC_ADDRESS,
                        DeviceInfo.nameOf("Busproof virtual cEMI server")),
                new ServiceFamilies(
                        Stream.of(ServiceFamilies.CORE, ServiceFamilies.MANAGEMENT, ServiceFamilies.TUNNELLING)
                                .map(family -> new ServiceFamilies.Family(family, 1))
                                .toList()));
    }

    private void send(Endpoint destination, KnxIpFrame frame) {
        site.network().send(this, new Datagram(site.control(), destination, frame.encode()));
    }
}
