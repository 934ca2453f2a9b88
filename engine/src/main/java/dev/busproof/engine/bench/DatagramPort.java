package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.OpenRig;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A UDP port of the tester. It can send to the device that the rig names and to multicast and broadcast addresses on
 * the device's segment, and to no other host, whatever a device advertises. What other hosts send is recorded and not judged.
 */
public final class DatagramPort extends Port<KnxIpFrame> {
    private final DatagramLink link;
    private final Endpoint device;
    private final Endpoint discovery;
    private final Traffic traffic;
    private final boolean onSegment;
    private Predicate<Octets> alsoDevice = datagram -> false;
    private int echoes;
    private int foreignFrames;

    DatagramPort(String name, DatagramLink link, OpenRig rig, Traffic traffic, boolean onSegment) {
        super(name, Layer.KNXIP, KnxIp.DECODER, link, traffic);
        this.link = link;
        this.traffic = traffic;
        this.onSegment = onSegment;
        this.device = rig.device();
        this.discovery = rig.discovery();
    }

    /** This port as frames name it. */
    public Hpai hpai() {
        return Hpai.udp(link.local());
    }

    /** Sends to the control endpoint of the device. */
    public Telegram send(KnxIpFrame frame) {
        return send(device, frame.encode());
    }

    public Telegram sendToPort(int devicePort, KnxIpFrame frame) {
        return send(new Endpoint(device.address(), devicePort), frame.encode());
    }

    public Telegram sendToDiscovery(Octets datagram) {
        return send(discovery, datagram);
    }

    /** Sends to the KNXnet/IP port of a multicast group, or of the broadcast address. */
    public Telegram sendToSegment(Ipv4Address group, Octets datagram) {
        if (!onSegment || !(group.isMulticast() || group.equals(KnxIp.BROADCAST.address()))) {
            throw new IllegalStateException("The case may not send to " + group + ".");
        }
        return send(new Endpoint(group, KnxIp.PORT), datagram);
    }

    /** Takes datagrams from any host for the device's if their content shows it, since its IP address may change. */
    public void recogniseDeviceBy(Predicate<Octets> content) {
        alsoDevice = content;
    }

    /** How many of the tester's own datagrams came back to this port. */
    public int echoes() {
        return echoes;
    }

    /** How many datagrams came from other hosts. */
    public int foreignFrames() {
        return foreignFrames;
    }

    private Telegram send(Endpoint destination, Octets datagram) {
        return transmit(link.local(), destination, datagram, () -> link.send(destination, datagram));
    }

    @Override
    Endpoint receivingEndpoint() {
        return link.local();
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        if (source == null || traffic.isTester(source)) {
            echoes++;
            return false;
        }
        boolean fromDevice = source.address().equals(device.address()) || alsoDevice.test(octets);
        foreignFrames += fromDevice ? 0 : 1;
        return fromDevice;
    }
}
