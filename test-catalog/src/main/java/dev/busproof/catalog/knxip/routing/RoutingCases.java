package dev.busproof.catalog.knxip.routing;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.Backbone;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** Supplement H, 6.1. */
public final class RoutingCases {
    private static final Ipv4Address OTHER_GROUP = Ipv4Address.parse("239.192.39.237");

    static final Erratum DEADLINE = new Erratum(
            "knxip-routing-deadline",
            "The time within which a frame must be routed is printed as x, and nothing is said of the filter table.",
            "It is the parameter answer-timeout. If the group frame is not routed but a broadcast is, the filter is suspected and the case stays open.");
    private static final Erratum CHANGED_GROUP = new Erratum(
            "knxip-changed-group",
            "The clean-up writes 224.0.23.12, and 6.1.3 draws the tester's frame as coming from the device.",
            "The group that the device had is read first and written back. The tester sends the frame.");

    private RoutingCases() {}

    public static List<TestCase> all() {
        return List.of(
                clause("6.1.1", "Frame from the backbone to the line")
                        .purpose(
                                "The device routes a frame from the standard multicast group to the line, one hop older.")
                        .steps(bench -> toLine(bench, Backbone.prepare(bench))),
                clause("6.1.2", "Frame from the line to the backbone")
                        .purpose(
                                "The device routes a frame from the line to the standard multicast group, one hop older.")
                        .steps(bench -> toBackbone(bench, Backbone.prepare(bench))),
                onOtherGroup("6.1.3", "Frame from another multicast group to the line")
                        .purpose("Set to another multicast group, the device routes from there to the line.")
                        .steps(bench -> toLine(bench, prepareOtherGroup(bench))),
                onOtherGroup("6.1.4", "Frame from the line to another multicast group")
                        .purpose("Set to another multicast group, the device routes from the line to there.")
                        .steps(bench -> toBackbone(bench, prepareOtherGroup(bench))),
                CounterCases.toLine(),
                CounterCases.toBackbone(),
                fromTunnel(),
                fromLineWithTunnel(),
                fromBackboneWithTunnel());
    }

    static Clause<IpBench> clause(String number, String title) {
        return Backbone.usedBy(Section.ROUTING.clause(number, title)).errata(DEADLINE, SharedErrata.LINK_FRAMES);
    }

    private static Clause<IpBench> onOtherGroup(String number, String title) {
        return clause(number, title).parameters(Timing.RESTART_PAUSE).errata(CHANGED_GROUP);
    }

    private static void toLine(IpBench bench, Backbone backbone) {
        bench.prepareLine();

        bench.step("Send a group write with hop count 4 to the group, and see it on the line with 3");
        LinkFrame frame = TestFrames.groupWrite(bench);
        backbone.send(frame);
        backbone.expectOnLine(frame);
    }

    private static void toBackbone(IpBench bench, Backbone backbone) {
        Line line = bench.prepareLine();

        bench.step("Send a group write with hop count 4 on the line, and see it in the group with 3");
        backbone.expectRouted(line.send(TestFrames.groupWrite(bench)), line::send);
    }

    private static Backbone prepareOtherGroup(IpBench bench) {
        ProgrammingMode.restoreAfterwards(bench, bench.prepareDeviceInfo());
        ManagementConnection connection = bench.prepareManagement();
        bench.prepare("Write the group " + OTHER_GROUP + " and restart the device");
        Octets original = ManagementConnection.messageIn(connection.read(Property.ROUTING_MULTICAST_ADDRESS, 1, 4))
                .data();
        bench.restoreAfterwards(
                "Write the group " + Ipv4Address.of(original) + " again and restart the device",
                () -> restoreGroup(bench, original));
        connection.write(Property.ROUTING_MULTICAST_ADDRESS, OTHER_GROUP.octets());
        connection.restartOrGiveUp();
        return Backbone.prepare(bench, OTHER_GROUP);
    }

    private static void restoreGroup(IpBench bench, Octets original) {
        ManagementConnection connection = bench.reopenManagement();
        // Written whatever it reads, since that may be the group in use and not the stored one.
        if (connection.tryWrite(Property.ROUTING_MULTICAST_ADDRESS, 1, original)) {
            bench.check(connection.restart());
        }
        bench.reopenManagement().read(Property.ROUTING_MULTICAST_ADDRESS, 1, original);
    }

    private static TestCase fromTunnel() {
        return clause("6.1.7", "Frame from a tunnel to the line and the backbone")
                .purpose(
                        "A tunnel's frame is confirmed, reaches the line unchanged, and reaches the multicast group one hop older.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .steps(bench -> {
                    Backbone backbone = Backbone.prepare(bench);
                    Line line = bench.prepareLine();
                    Tunnel tunnel = bench.prepareTunnel();

                    bench.step("Send a group write through the tunnel, and receive acknowledgement and confirmation");
                    LinkFrame sent = tunnel.sendAndConfirm(LData.request(TestFrames.groupWrite(bench)));

                    bench.step("See it in the group with hop count 3");
                    backbone.expectRouted(sent, other -> tunnel.sendAndConfirm(LData.request(other)));

                    bench.step("See it on the line with hop count 4");
                    line.expect(sent);
                });
    }

    private static TestCase fromLineWithTunnel() {
        return clause("6.1.8", "Frame from the line to a tunnel and the backbone")
                .purpose("A frame from the line reaches a tunnel unchanged, and the multicast group one hop older.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .steps(bench -> {
                    Backbone backbone = Backbone.prepare(bench);
                    Line line = bench.prepareLine();
                    Tunnel tunnel = bench.prepareTunnel();

                    bench.step("Send a group write on the line, and receive it through the tunnel with hop count 4");
                    LinkFrame sent = line.send(TestFrames.groupWrite(bench));
                    tunnel.expectIndication(sent);

                    bench.step("See it in the group with hop count 3");
                    backbone.expectRouted(sent, line::send);
                });
    }

    private static TestCase fromBackboneWithTunnel() {
        return clause("6.1.9", "Frame from the backbone to the line and a tunnel")
                .purpose("A frame from the multicast group reaches both the line and a tunnel, one hop older.")
                .appliesIf(KnxIpDeclaration.TUNNELLING)
                .steps(bench -> {
                    Backbone backbone = Backbone.prepare(bench);
                    bench.prepareLine();
                    Tunnel tunnel = bench.prepareTunnel();

                    bench.step("Send a group write to the group, and receive it through the tunnel with hop count 3");
                    LinkFrame frame = TestFrames.groupWrite(bench);
                    backbone.send(frame);
                    backbone.expectInTunnel(frame, tunnel);

                    bench.step("See it on the line with hop count 3");
                    backbone.expectOnLine(frame);
                });
    }
}
