package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.OpenRig;
import org.jspecify.annotations.Nullable;

/**
 * A UDP port of the tester. It can send to the device that the rig names and to the rig's discovery endpoint, and to no
 * other address, whatever a device advertises. What other hosts send is recorded and not judged.
 */
public final class DatagramPort extends Port<KnxIpFrame> {
    private final DatagramLink link;
    private final Endpoint device;
    private final Endpoint discovery;

    DatagramPort(String name, DatagramLink link, OpenRig rig, Traffic traffic) {
        super(name, Layer.KNXIP, KnxIp.DECODER, link, traffic);
        this.link = link;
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

    private Telegram send(Endpoint destination, Octets datagram) {
        return transmit(link.local(), destination, datagram, () -> link.send(destination, datagram));
    }

    @Override
    Endpoint receivingEndpoint() {
        return link.local();
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source) {
        return source != null && source.address().equals(device.address());
    }
}
