package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.knxip.Status;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.ip.Network;
import java.time.Instant;
import java.util.Set;
import java.util.function.Consumer;

/** The device's sockets. It lets through only datagrams with a sound header, and drops the others without a word. */
final class UdpStack implements Network.Node {
    private static final int LEAST_WORK_MICROS = 400;
    private static final int MOST_WORK_MICROS = 1200;

    private final Site site;
    private final DeviceState state;
    private final Power power;
    private final Consumer<Datagram> firmware;
    private Instant busyUntil;

    UdpStack(Site site, DeviceState state, Power power, Consumer<Datagram> firmware) {
        this.site = site;
        this.state = state;
        this.power = power;
        this.firmware = firmware;
        this.busyUntil = site.scheduler().now();
    }

    Endpoint control() {
        return new Endpoint(state.ipAddress, site.control().port());
    }

    Endpoint data() {
        return state.model.routes() ? new Endpoint(state.ipAddress, site.dataPort()) : control();
    }

    /** Where a router listens for the frames of other routers. */
    Endpoint routingGroup() {
        return state.group.equals(KnxIp.DISCOVERY.address()) || state.has(RoutingFault.CHANGED_GROUP_NOT_JOINED)
                ? KnxIp.DISCOVERY
                : new Endpoint(state.group, KnxIp.PORT);
    }

    /** One of its own endpoints, as frames name it. */
    Hpai advertise(Endpoint own) {
        int bits = own.address().bits();
        return Hpai.udp(new Endpoint(
                new Ipv4Address(state.has(IpFault.ENDPOINT_ADDRESS_REVERSED) ? Integer.reverseBytes(bits) : bits),
                own.port()));
    }

    /** Where the client that names this endpoint is reached. */
    Endpoint resolve(Hpai named, Endpoint sender) {
        boolean oneZero = named.endpoint().address().equals(Ipv4Address.ANY)
                != (named.endpoint().port() == 0);
        return oneZero && state.has(TunnelFault.NAT_NEEDS_BOTH_ZEROS) ? named.endpoint() : named.resolve(sender);
    }

    void reply(Hpai named, Endpoint sender, KnxIpFrame frame) {
        Endpoint client = resolve(named, sender);
        send(control(), !client.equals(sender) && state.has(IpFault.REPLY_GOES_TO_SENDER) ? sender : client, frame);
    }

    /** Each frame takes a little time to make, and frames leave in order. */
    void send(Endpoint from, Endpoint to, KnxIpFrame frame) {
        Instant now = site.scheduler().now();
        busyUntil = (busyUntil.isAfter(now) ? busyUntil : now)
                .plusNanos(1000L * site.random().nextInt(LEAST_WORK_MICROS, MOST_WORK_MICROS));
        site.scheduler().at(busyUntil, () -> site.network().send(this, new Datagram(from, to, frame.encode())));
    }

    @Override
    public boolean hasAddress(Ipv4Address address) {
        return power.running() && address.equals(state.ipAddress);
    }

    @Override
    public Set<Ipv4Address> groups() {
        return state.model == Model.BUS_ACCESS || !routingGroup().address().isMulticast()
                ? Set.of()
                : Set.of(routingGroup().address());
    }

    @Override
    public boolean listensAt(Endpoint destination) {
        return isEndpoint(destination)
                ? power.running()
                : hasAddress(destination.address()) && state.has(IpFault.CLOSED_PORT_ANSWERED);
    }

    @Override
    public void receive(Datagram datagram) {
        Octets payload = datagram.payload();
        if (payload.length() < Header.LENGTH || !headerAccepted(payload)) {
            if (state.has(IpFault.BAD_HEADER_REBOOTS)) {
                power.restart();
            }
            return;
        }
        Octets sound = new OtherService(new ServiceType(payload.u16(2)), payload.from(Header.LENGTH)).encode();
        if (isEndpoint(datagram.destination())) {
            firmware.accept(new Datagram(datagram.source(), datagram.destination(), sound));
        } else if (KnxIp.DECODER.decode(sound).valid().orElse(null) instanceof DeviceConfigurationRequest request) {
            ConnectionHeader header = request.connection();
            send(
                    datagram.destination(),
                    datagram.source(),
                    new DeviceConfigurationAck(
                            new ConnectionHeader(header.channel(), header.sequence(), Status.DATA_CONNECTION)));
        }
    }

    private boolean isEndpoint(Endpoint destination) {
        if (destination.equals(control()) || destination.equals(data())) {
            return true;
        }
        return state.model != Model.BUS_ACCESS
                && (destination.equals(KnxIp.DISCOVERY)
                        || destination.equals(routingGroup())
                        || (destination.equals(KnxIp.BROADCAST) && !state.has(RemoteFault.IP_BROADCAST_NOT_HEARD)));
    }

    private boolean headerAccepted(Octets datagram) {
        int announced = datagram.u16(4);
        return (datagram.u8(0) == Header.LENGTH || state.has(IpFault.HEADER_LENGTH_NOT_CHECKED))
                && (datagram.u8(1) == Header.VERSION || state.has(IpFault.VERSION_NOT_CHECKED))
                && (announced == datagram.length()
                        || state.has(
                                announced > datagram.length()
                                        ? IpFault.SHORT_DATAGRAM_ACCEPTED
                                        : IpFault.LONG_DATAGRAM_ACCEPTED));
    }
}
