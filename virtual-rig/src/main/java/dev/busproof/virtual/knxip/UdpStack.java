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
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.knxip.Status;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.ip.Network;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;

/** The device's sockets. It lets through only frames that are well-formed, and drops the others without a word. */
final class UdpStack implements Network.Node {
    private static final int DATA_PORT = 3672;
    private static final int LEAST_WORK_MICROS = 400;
    private static final int MOST_WORK_MICROS = 1200;

    private final Site site;
    private final DeviceState state;
    private final BiConsumer<KnxIpFrame, Datagram> firmware;
    private Instant busyUntil;
    private boolean up = true;

    UdpStack(Site site, DeviceState state, BiConsumer<KnxIpFrame, Datagram> firmware) {
        this.site = site;
        this.state = state;
        this.firmware = firmware;
        this.busyUntil = site.scheduler().now();
    }

    Endpoint control() {
        return new Endpoint(site.address(), KnxIp.PORT);
    }

    Endpoint data() {
        return new Endpoint(site.address(), DATA_PORT);
    }

    /** One of its own endpoints, as frames name it. */
    Hpai advertise(Endpoint own) {
        int bits = own.address().bits();
        return Hpai.udp(new Endpoint(
                new Ipv4Address(state.has(IpFault.ENDPOINT_ADDRESS_REVERSED) ? Integer.reverseBytes(bits) : bits),
                own.port()));
    }

    void setUp(boolean running) {
        up = running;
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
        return up && address.equals(site.address());
    }

    @Override
    public boolean listensAt(Endpoint destination) {
        return (up && isEndpoint(destination))
                || (state.has(IpFault.CLOSED_PORT_ANSWERED) && hasAddress(destination.address()));
    }

    @Override
    public void receive(Datagram datagram) {
        KnxIpFrame frame = KnxIp.DECODER
                .decode(asFirmwareSeesIt(datagram.payload()))
                .valid()
                .orElse(null);
        if (frame != null && isEndpoint(datagram.destination())) {
            firmware.accept(frame, datagram);
        } else if (frame instanceof DeviceConfigurationRequest request) {
            ConnectionHeader header = request.connection();
            send(
                    datagram.destination(),
                    datagram.source(),
                    new DeviceConfigurationAck(
                            new ConnectionHeader(header.channel(), header.sequence(), Status.DATA_CONNECTION)));
        }
    }

    private boolean isEndpoint(Endpoint destination) {
        return List.of(control(), data(), KnxIp.DISCOVERY).contains(destination);
    }

    /** A header field that the firmware does not check is as good as right. */
    private Octets asFirmwareSeesIt(Octets datagram) {
        if (datagram.length() < Header.LENGTH) {
            return datagram;
        }
        int announced = datagram.u16(4);
        boolean lengthOverlooked = state.has(
                announced > datagram.length() ? IpFault.SHORT_DATAGRAM_ACCEPTED : IpFault.LONG_DATAGRAM_ACCEPTED);
        var header = new Header(
                state.has(IpFault.HEADER_LENGTH_NOT_CHECKED) ? Header.LENGTH : datagram.u8(0),
                state.has(IpFault.VERSION_NOT_CHECKED) ? Header.VERSION : datagram.u8(1),
                new ServiceType(datagram.u16(2)),
                lengthOverlooked ? datagram.length() : announced);
        return header.encodeWith(datagram.from(Header.LENGTH));
    }
}
