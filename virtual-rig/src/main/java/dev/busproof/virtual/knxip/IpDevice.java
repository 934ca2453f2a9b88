package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherDib;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/** A KNXnet/IP device with a power supply of its own. This class hands each frame to the part that serves it. */
public final class IpDevice implements Line.Station {
    private static final Duration BUS_SENSING_TIME = Duration.ofMillis(300);
    private static final Dib MANUFACTURER_DATA = new OtherDib(0xFE, Octets.of(0xFF, 0xFF, 0x01, 0x02));

    private final Scheduler scheduler;
    private final DeviceState state;
    private final Power power;
    private final UdpStack udp;
    private final ConnectionTable connections;
    private final PropertyServer properties;
    private final ManagementServer management;
    private final RemoteServer remote;
    private final BusManagement busManagement;
    private final FrameSwitch frames;

    private IpDevice(Model model, Site site, Predicate<Fault> seeded) {
        scheduler = site.scheduler();
        state = new DeviceState(model, site, seeded);
        power = new Power(scheduler, state, this::forgetClients);
        udp = new UdpStack(site, state, power, this::receive);
        connections = new ConnectionTable(scheduler, udp, state);
        properties = new PropertyServer(state);
        management = new ManagementServer(state, properties, power);
        remote = new RemoteServer(state, udp, power);
        busManagement = new BusManagement(scheduler, state, this::sendOwnFrame, power::restart);
        frames = new FrameSwitch(site, udp, state, connections, busManagement::receive);
    }

    /** @return what gives the device its settings back after a factory reset */
    public static Runnable install(Model model, Site site, Predicate<Fault> seeded) {
        var device = new IpDevice(model, site, seeded);
        site.network().attach(device.udp);
        site.bus().attach(device);
        return device.power::recommission;
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return power.running() && frames.fromLine(frame);
    }

    @Override
    public void overhear(Octets characters) {
        frames.overhear(characters);
    }

    @Override
    public void connectionChanged(boolean connected) {
        if (!connected && state.has(IpFault.BUS_LOSS_HANGS)) {
            power.hang();
        }
        scheduler.after(BUS_SENSING_TIME, () -> {
            state.busFault = !connected;
            if (!state.has(connected ? IpFault.BUS_RETURN_NOT_ANNOUNCED : IpFault.BUS_LOSS_NOT_ANNOUNCED)) {
                connections
                        .management()
                        .ifPresent(client ->
                                client.send(PropertyMessage.info(Property.KNXNETIP_DEVICE_STATE, state.deviceState())));
            }
        });
    }

    private void forgetClients() {
        connections.all().forEach(Connection::close);
        busManagement.reset();
    }

    private void sendOwnFrame(LinkFrame frame) {
        frames.fromDevice(frame);
    }

    private void receive(Datagram datagram) {
        var service = new ServiceType(datagram.payload().u16(2));
        if (RemoteServer.serves(service)) {
            remote.receive(service, datagram.payload().from(Header.LENGTH), datagram.source());
        } else {
            KnxIp.DECODER.decode(datagram.payload()).valid().ifPresent(frame -> receive(frame, datagram));
        }
    }

    private void receive(KnxIpFrame frame, Datagram datagram) {
        if (frame instanceof SearchRequest search) {
            answerSearch(search.replyTo(), datagram.source());
        } else if (frame instanceof OtherService) {
            receiveUnknown(datagram);
        } else if (udp.hasAddress(datagram.destination().address())) {
            serveControl(frame, datagram.source());
            serveData(frame, datagram);
        } else if (frame instanceof RoutingIndication indication
                && state.model.routes()
                && datagram.destination().equals(udp.routingGroup())) {
            linkFrame(indication.cemi(), MessageCode.L_DATA_IND).ifPresent(frames::fromBackbone);
        }
    }

    private void answerSearch(Hpai client, Endpoint sender) {
        Hpai control = state.has(IpFault.SEARCH_ECHOES_CLIENT_ENDPOINT) ? client : udp.advertise(udp.control());
        udp.reply(client, sender, new SearchResponse(control, Description.of(state.deviceInfo(), state.families)));
    }

    private void serveControl(KnxIpFrame frame, Endpoint sender) {
        if (frame instanceof DescriptionRequest request) {
            udp.reply(request.replyTo(), sender, new DescriptionResponse(description()));
        } else if (frame instanceof ConnectRequest request) {
            connections.connect(request, sender).ifPresent(response -> udp.reply(request.control(), sender, response));
        } else if (frame instanceof ConnectionStateRequest request) {
            udp.reply(request.control(), sender, connections.heartbeat(request.channel()));
        } else if (frame instanceof DisconnectRequest request) {
            connections
                    .disconnect(request.channel())
                    .ifPresent(response -> udp.reply(request.control(), sender, response));
        }
    }

    private Description description() {
        if (state.has(IpFault.DESCRIPTION_OMITS_FAMILIES)) {
            return Description.of(state.deviceInfo());
        }
        return state.model.routes()
                ? Description.of(state.deviceInfo(), state.families)
                : Description.of(state.deviceInfo(), state.families, MANUFACTURER_DATA);
    }

    private void serveData(KnxIpFrame frame, Datagram datagram) {
        if (frame instanceof DeviceConfigurationRequest request) {
            ConnectionHeader header = request.connection();
            connections
                    .management(header.channel())
                    .ifPresentOrElse(
                            client -> management.receive(client, request), () -> receiveStray(header, datagram));
        } else if (frame instanceof DeviceConfigurationAck ack) {
            connections
                    .management(ack.connection().channel())
                    .ifPresent(client -> client.acknowledged(ack.connection()));
        } else if (frame instanceof TunnellingRequest request) {
            connections
                    .tunnel(request.connection().channel())
                    .filter(tunnel -> tunnel.admit(request.connection()) && tunnel.layer() == ConnectionInfo.LINK_LAYER)
                    .ifPresent(tunnel -> linkFrame(request.cemi(), MessageCode.L_DATA_REQ)
                            .ifPresent(data -> frames.fromTunnel(tunnel, data)));
        } else if (frame instanceof TunnellingAck ack) {
            connections.tunnel(ack.connection().channel()).ifPresent(tunnel -> tunnel.acknowledged(ack.connection()));
        }
    }

    /** A sound firmware does nothing with a request for a channel that is not open. */
    private void receiveStray(ConnectionHeader header, Datagram datagram) {
        if (state.has(IpFault.UNKNOWN_CHANNEL_REBOOTS)) {
            power.restart();
        }
        if (state.has(IpFault.UNKNOWN_CHANNEL_ACKNOWLEDGED)) {
            udp.send(
                    datagram.destination(),
                    datagram.source(),
                    new DeviceConfigurationAck(
                            new ConnectionHeader(header.channel(), header.sequence(), Status.CONNECTION_ID)));
        }
    }

    /** Nor with an unknown service. */
    private void receiveUnknown(Datagram datagram) {
        if (datagram.destination().address().isMulticast() && state.has(IpFault.UNKNOWN_SERVICE_TAKEN_FOR_SEARCH)) {
            answerSearch(Hpai.udp(datagram.source()), datagram.source());
        }
        if (datagram.destination().equals(udp.data()) && state.has(IpFault.UNKNOWN_SERVICE_CLOSES_CONNECTIONS)) {
            connections.all().forEach(Connection::disconnect);
        }
        if (state.has(IpFault.UNKNOWN_SERVICE_OVERWRITES_OBJECTS)) {
            properties.loseObjects();
        }
        if (state.has(IpFault.UNKNOWN_SERVICE_REBOOTS)) {
            power.restart();
        }
        if (state.has(IpFault.UNKNOWN_SERVICE_HANGS_STACK)) {
            power.hang();
        }
    }

    private static Optional<LinkFrame> linkFrame(Octets cemi, MessageCode code) {
        return Cemi.DECODER.decode(cemi).valid().flatMap(message -> LData.frameIn(message, code));
    }
}
