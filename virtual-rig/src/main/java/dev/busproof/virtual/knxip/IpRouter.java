package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** A KNXnet/IP router with tunnels and a power supply of its own. This class hands each frame to the part that serves it. */
public final class IpRouter implements Line.Station {
    private static final Duration RESTART_TIME = Duration.ofSeconds(2);
    private static final Duration WATCHDOG_TIME = Duration.ofSeconds(30);
    private static final Duration BUS_SENSING_TIME = Duration.ofMillis(300);

    private final Scheduler scheduler;
    private final DeviceState state;
    private final UdpStack udp;
    private final ConnectionTable connections;
    private final PropertyServer properties;
    private final BusManagement busManagement;
    private final FrameSwitch frames;
    private boolean running = true;

    private IpRouter(Site site, Set<Fault> faults) {
        scheduler = site.scheduler();
        state = new DeviceState(faults);
        udp = new UdpStack(site, state, this::receive);
        connections = new ConnectionTable(scheduler, udp, state);
        properties = new PropertyServer(state, site.address());
        busManagement = new BusManagement(scheduler, state, this::sendOwnFrame, () -> restart(RESTART_TIME));
        frames = new FrameSwitch(site.bus(), udp, state, connections, busManagement::receive);
    }

    public static void install(Site site, Set<Fault> faults) {
        var router = new IpRouter(site, faults);
        site.network().attach(router.udp);
        site.bus().attach(router);
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return running && frames.fromLine(frame);
    }

    @Override
    public void connectionChanged(boolean connected) {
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

    private void sendOwnFrame(LinkFrame frame) {
        frames.fromDevice(frame);
    }

    private void receive(KnxIpFrame frame, Datagram datagram) {
        if (frame instanceof SearchRequest search) {
            answerSearch(search.replyTo().resolve(datagram.source()));
        } else if (frame instanceof OtherService) {
            receiveUnknown(datagram);
        } else if (!datagram.destination().address().isMulticast()) {
            serveControl(frame, datagram.source());
            serveData(frame, datagram);
        } else if (frame instanceof RoutingIndication indication) {
            linkFrame(indication.cemi(), MessageCode.L_DATA_IND).ifPresent(frames::fromBackbone);
        }
    }

    private void answerSearch(Endpoint client) {
        Hpai control =
                state.has(IpFault.SEARCH_ECHOES_CLIENT_ENDPOINT) ? Hpai.udp(client) : udp.advertise(udp.control());
        udp.send(
                udp.control(),
                client,
                new SearchResponse(control, new Description(List.of(state.deviceInfo(), state.families()))));
    }

    private void serveControl(KnxIpFrame frame, Endpoint sender) {
        BiConsumer<Hpai, KnxIpFrame> reply =
                (client, response) -> udp.send(udp.control(), client.resolve(sender), response);
        if (frame instanceof DescriptionRequest request) {
            List<Dib> blocks = state.has(IpFault.DESCRIPTION_OMITS_FAMILIES)
                    ? List.of(state.deviceInfo())
                    : List.of(state.deviceInfo(), state.families());
            reply.accept(request.replyTo(), new DescriptionResponse(new Description(blocks)));
        } else if (frame instanceof ConnectRequest request) {
            connections.connect(request, sender).ifPresent(response -> reply.accept(request.control(), response));
        } else if (frame instanceof ConnectionStateRequest request) {
            reply.accept(request.control(), connections.heartbeat(request.channel()));
        } else if (frame instanceof DisconnectRequest request) {
            connections.disconnect(request.channel()).ifPresent(response -> reply.accept(request.control(), response));
        }
    }

    private void serveData(KnxIpFrame frame, Datagram datagram) {
        if (frame instanceof DeviceConfigurationRequest request) {
            serveManagement(request, datagram);
        } else if (frame instanceof DeviceConfigurationAck ack) {
            connections
                    .management(ack.connection().channel())
                    .ifPresent(client -> client.acknowledged(ack.connection()));
        } else if (frame instanceof TunnellingRequest request) {
            connections
                    .tunnel(request.connection().channel())
                    .filter(tunnel -> tunnel.admit(request.connection()))
                    .ifPresent(tunnel -> linkFrame(request.cemi(), MessageCode.L_DATA_REQ)
                            .ifPresent(data -> frames.fromTunnel(tunnel, data)));
        } else if (frame instanceof TunnellingAck ack) {
            connections.tunnel(ack.connection().channel()).ifPresent(tunnel -> tunnel.acknowledged(ack.connection()));
        }
    }

    private void serveManagement(DeviceConfigurationRequest request, Datagram datagram) {
        ConnectionHeader header = request.connection();
        Connection client = connections.management(header.channel()).orElse(null);
        if (client == null && state.has(IpFault.UNKNOWN_CHANNEL_ACKNOWLEDGED)) {
            udp.send(
                    datagram.destination(),
                    datagram.source(),
                    new DeviceConfigurationAck(
                            new ConnectionHeader(header.channel(), header.sequence(), Status.CONNECTION_ID)));
        }
        if (client == null || !client.admit(header)) {
            return;
        }
        CemiMessage message = Cemi.DECODER.decode(request.cemi()).valid().orElseThrow();
        if (message instanceof PropertyMessage property) {
            properties.serve(property).ifPresent(client::send);
        } else if (message.equals(OtherMessage.RESET_REQUEST)) {
            restart(RESTART_TIME);
        }
    }

    /** A sound firmware does nothing here. */
    private void receiveUnknown(Datagram datagram) {
        if (state.has(IpFault.UNKNOWN_SERVICE_TAKEN_FOR_SEARCH)
                && datagram.destination().address().isMulticast()) {
            answerSearch(datagram.source());
        }
        if (state.has(IpFault.UNKNOWN_SERVICE_CLOSES_CONNECTIONS)
                && datagram.destination().equals(udp.data())) {
            connections.all().forEach(Connection::disconnect);
        }
        if (state.has(IpFault.UNKNOWN_SERVICE_HANGS_STACK)) {
            restart(WATCHDOG_TIME);
        }
    }

    private void restart(Duration downTime) {
        setRunning(false);
        connections.all().forEach(Connection::close);
        busManagement.reset();
        state.setProgrammingMode(false);
        scheduler.after(downTime, () -> setRunning(true));
    }

    private void setRunning(boolean up) {
        running = up;
        udp.setUp(up);
    }

    private static Optional<LinkFrame> linkFrame(Octets cemi, MessageCode code) {
        return Cemi.DECODER.decode(cemi).valid().flatMap(message -> LData.frameIn(message, code));
    }
}
