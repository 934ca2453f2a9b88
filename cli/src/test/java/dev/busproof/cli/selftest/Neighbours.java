package dev.busproof.cli.selftest;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RoutingBusy;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.RoutingLostMessage;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.ip.Datagram;
import dev.busproof.virtual.ip.Network;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;

/** Other devices on the rig: a sensor on the line, and a router that routes, says that it is busy, and answers searches. */
final class Neighbours implements Network.Node {
    private static final Endpoint ROUTER = new Endpoint(Ipv4Address.parse("192.0.2.99"), KnxIp.PORT);
    private static final Duration INTERVAL = Duration.ofMillis(437);

    private final Site site;
    private final Line.Tap sensor;

    private Neighbours(Site site) {
        this.site = site;
        this.sensor = site.line().tap();
    }

    static void install(Site site) {
        var neighbours = new Neighbours(site);
        site.network().attach(neighbours);
        neighbours.chatter(0);
    }

    /** Every other frame goes to the group that the cases use, with their content. */
    private void chatter(int count) {
        var write = new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, Octets.of(0x56, 0x78, 0x9A)));
        LinkFrame frame = LinkFrame.of(
                Priority.LOW, IndividualAddress.of(1, 1, 77), GroupAddress.of(2, 2, 52 + count % 2), write);
        sensor.send(frame);
        send(
                KnxIp.DISCOVERY,
                new RoutingIndication(LData.indication(frame.withSource(IndividualAddress.of(2, 1, 1)))
                        .encode()));
        send(
                KnxIp.DISCOVERY,
                count % 2 == 0 ? new RoutingBusy(0, Duration.ofMillis(20), 0) : new RoutingLostMessage(0, 7));
        site.scheduler().after(INTERVAL, () -> chatter(count + 1));
    }

    @Override
    public boolean listensAt(Endpoint destination) {
        return destination.equals(KnxIp.DISCOVERY);
    }

    /** It answers any datagram that names an endpoint, valid or not. */
    @Override
    public void receive(Datagram datagram) {
        if (datagram.payload().length() >= 14 && datagram.payload().u16(6) == 0x0801) {
            send(datagram.source(), new SearchResponse(Hpai.udp(ROUTER), Description.of()));
        }
    }

    private void send(Endpoint destination, KnxIpFrame frame) {
        site.network().send(this, new Datagram(ROUTER, destination, frame.encode()));
    }
}
