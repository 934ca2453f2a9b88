package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The tester as another router on a multicast group. */
public final class Backbone {
    private final IpBench bench;
    private final Ipv4Address group;
    private final DatagramPort listener;
    private final DatagramPort sender;
    private final List<Received<KnxIpFrame>> lossReports = new ArrayList<>();
    private int busyFrames;
    private int routedByDevice;

    private Backbone(IpBench bench, Ipv4Address group) {
        this.bench = bench;
        this.group = group;
        this.listener = bench.openGroupPort("group", group);
        this.sender = bench.openDatagramPort("routing");
        listener.addHandler(this::sort);
    }

    /** Adds what a case must declare to pass frames between the backbone and the line. */
    public static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return TestFrames.usedBy(clause.appliesIf(KnxIpDeclaration.ROUTING))
                .needs(Equipment.MULTICAST, Equipment.DISCOVERY);
    }

    /** Joins the standard group, which must be the device's too. */
    public static Backbone prepare(IpBench bench) {
        bench.prepare("See that the device routes on the standard group");
        Received<KnxIpFrame> description = bench.client().describe();
        Ipv4Address standard = KnxIp.DISCOVERY.address();
        bench.presuppose(
                description.fieldCheck(
                        "device-info.routing-multicast-address",
                        standard.toString(),
                        Descriptions.deviceInfo(description).routingGroup().equals(standard)),
                "The device is set to another multicast group.");
        return prepare(bench, standard);
    }

    /** Shows that multicast reaches the device and that the tester hears the group, or silence would mean nothing. */
    public static Backbone prepare(IpBench bench, Ipv4Address group) {
        bench.prepareDiscovery();
        bench.prepare("Join the group " + group);
        var backbone = new Backbone(bench, group);
        backbone.sender.sendToSegment(group, new SearchRequest(backbone.sender.hpai()).encode());
        if (!bench.await(() -> backbone.listener.echoes() > 0, bench.answerTimeout())) {
            throw new RigFailure("The tester does not hear its own datagram to " + group
                    + ". Let UDP port 3671 through its firewall.");
        }
        return backbone;
    }

    public void close() {
        listener.close();
        sender.close();
    }

    public void send(LinkFrame frame) {
        sender.sendToSegment(group, indication(frame).encode());
    }

    /** Checks that a frame which was sent here appears on the line, one hop older. */
    public void expectOnLine(LinkFrame sent) {
        bench.line().expect(TestFrames.routed(sent), () -> {
            send(TestFrames.addressRead());
            ruleOutFilter(bench.line().overhear(TestFrames.addressRead()).isPresent(), sent);
        });
    }

    /** Checks that a frame which was sent here comes out of the tunnel, one hop older. */
    public void expectInTunnel(LinkFrame sent, Tunnel tunnel) {
        tunnel.expectIndication(TestFrames.routed(sent), missing -> {
            send(TestFrames.addressRead());
            ruleOutFilter(tunnel.hears(TestFrames.addressRead()), sent);
        });
    }

    /**
     * Checks that a frame from the device's line appears here, one hop older.
     *
     * @param sameWay sends another frame from where this one came, and gives it as sent
     */
    public void expectRouted(LinkFrame sent, UnaryOperator<LinkFrame> sameWay) {
        Expected expected = Expected.frame(indication(TestFrames.routed(sent)))
                .only(SoughtFrame.withinKnxIp(SoughtFrame.LINK_FIELDS));
        Check missing = bench.missing(expected);
        Optional<Received<KnxIpFrame>> found = new SoughtFrame(sent).take(bench, listener);
        boolean fromLine = bench.line().isOwn(sent);
        if (found.isEmpty()) {
            if (fromLine) {
                bench.ruleOutWiring(missing);
            }
            ruleOutFilter(
                    new SoughtFrame(sameWay.apply(TestFrames.addressRead()))
                            .take(bench, listener)
                            .isPresent(),
                    sent);
            listener.confirmWorking();
            bench.check(missing);
        }
        if (fromLine) {
            bench.ruleOutStandIn(expected, found.orElseThrow());
        }
        bench.check(expected, found.orElseThrow());
    }

    /** Checks that the device routes no frame between the sample's addresses. */
    public void expectNoneRouted(LinkFrame sample, Duration window) {
        listener.addHandler(Predicate.<Received<KnxIpFrame>>not(new SoughtFrame(sample)::sameAddresses)::test);
        bench.expectSilence(List.of(listener), window);
    }

    /** Those of the device so far, oldest first. The list grows. */
    public List<Received<KnxIpFrame>> lossReports() {
        return lossReports;
    }

    /** How many frames the device has sent to the group. */
    public int routedByDevice() {
        return routedByDevice;
    }

    /** How many datagrams other hosts have sent to the group. */
    public int foreignFrames() {
        return listener.foreignFrames();
    }

    private void ruleOutFilter(boolean broadcastRouted, LinkFrame sent) {
        bench.presuppose(
                new Check(
                        "A broadcast on the same way",
                        "as little as of the group frame",
                        broadcastRouted ? "it, routed" : "nothing",
                        !broadcastRouted,
                        null,
                        null),
                "The device routes broadcasts, so its filter table may be blocking " + sent.destination()
                        + ". Let that group pass.");
    }

    /** ROUTING_BUSY is of a later edition. It is counted, and neither obeyed nor judged. */
    private boolean sort(Received<KnxIpFrame> received) {
        Octets octets = received.telegram().octets();
        var service = new ServiceType(octets.length() < Header.LENGTH ? 0 : octets.u16(2));
        if (service.equals(ServiceType.ROUTING_INDICATION)) {
            routedByDevice++;
            return false;
        }
        if (service.equals(ServiceType.ROUTING_LOST_MESSAGE)) {
            lossReports.add(received);
        } else if (service.equals(ServiceType.ROUTING_BUSY)) {
            bench.measure("ROUTING_BUSY frames", Integer.toString(++busyFrames), "");
        }
        return true;
    }

    private static RoutingIndication indication(LinkFrame frame) {
        return new RoutingIndication(LData.indication(frame).encode());
    }
}
