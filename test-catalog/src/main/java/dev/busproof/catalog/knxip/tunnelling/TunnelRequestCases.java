package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Supplement H, 5.2: single frames through a tunnel. The clauses on counters and on the load switch stand apart. */
public final class TunnelRequestCases {
    /** That of the frames which 5.2.2 and 5.2.5 to 5.2.7 send on the line. */
    static final int HOP_COUNT_FROM_LINE = 6;

    private static final Erratum RAW_LAYOUT = new Erratum(
            "knxip-raw-layout",
            "The monitor and raw indications are printed in the layout of L_Data.ind.",
            "After the additional information they hold the frame as it was on the wire, with its check octet.");
    private static final Erratum BROADCAST_FLAG = new Erratum(
            "knxip-broadcast-flag",
            "The request has the control field 0xA0, and its confirmation 0xB0.",
            "The request is sent as printed. The broadcast type of the confirmation is left open.");
    private static final Erratum BROADCAST_SOURCE = new Erratum(
            "knxip-broadcast-source",
            "The broadcast from the line is shown with the tunnel's own address as its source.",
            "Its source is the tester's bus interface.");

    private TunnelRequestCases() {}

    public static List<TestCase> all() {
        return List.of(
                groupToLine("5.2.1", "Frame from a tunnel to the line"),
                groupFromLine(
                        "5.2.2", "Frame from the line to a tunnel", frame -> frame.withHopCount(HOP_COUNT_FROM_LINE)),
                TunnelCounterCases.repeatedCounter(),
                TunnelCounterCases.skippedCounter(),
                onWire(
                        "5.2.5",
                        "monitor",
                        ConnectionInfo.MONITOR_LAYER,
                        KnxIpDeclaration.MONITOR_TUNNEL,
                        heard -> heard),
                onWire("5.2.6", "raw", ConnectionInfo.RAW_LAYER, KnxIpDeclaration.RAW_TUNNEL, RawIndication::new),
                TunnelCounterCases.missingAcknowledgement(),
                broadcastToLine(),
                broadcastFromLine(),
                PointToPointCase.dialogue(),
                groupToLine("5.2.11", "Group write from a tunnel to the line"),
                groupFromLine("5.2.12", "Group write from the line to a tunnel", frame -> frame));
    }

    static Clause<IpBench> clause(String number, String title) {
        return TestFrames.usedBy(Section.TUNNEL_REQUESTS.clause(number, title).appliesIf(KnxIpDeclaration.TUNNELLING))
                .errata(SharedErrata.LINK_FRAMES);
    }

    static void passToLine(IpBench bench, Tunnel tunnel, LData request) {
        bench.step(
                "Send " + request.frame().tpdu() + " through the tunnel, and receive acknowledgement and confirmation");
        LinkFrame sent = tunnel.sendAndConfirm(request);

        bench.step("See the frame on the line, from the tunnel's address");
        bench.line().expect(sent);
    }

    static void passFromLine(IpBench bench, Tunnel tunnel, LinkFrame frame) {
        bench.step("Send " + frame.tpdu() + " on the line, and receive it through the tunnel");
        tunnel.expectIndication(bench.line().send(frame));
    }

    private static TestCase groupToLine(String number, String title) {
        return clause(number, title)
                .purpose(
                        "The device acknowledges a group write from a tunnel, sends it on the line from the tunnel's address, and confirms it.")
                .steps(bench -> {
                    bench.prepareLine();
                    passToLine(bench, bench.prepareTunnel(), LData.request(TestFrames.groupWrite(bench)));
                });
    }

    private static TestCase groupFromLine(String number, String title, UnaryOperator<LinkFrame> variant) {
        return clause(number, title)
                .purpose("The device passes a group write from the line to a tunnel, unchanged.")
                .steps(bench -> {
                    bench.prepareLine();
                    passFromLine(bench, bench.prepareTunnel(), variant.apply(TestFrames.groupWrite(bench)));
                });
    }

    private static TestCase onWire(
            String number,
            String kind,
            int layer,
            Parameter<Boolean> offered,
            Function<BusMonitorIndication, CemiMessage> form) {
        return clause(number, "Frame from the line to a " + kind + " tunnel")
                .purpose("The device passes a frame from the line to a " + kind + " tunnel, as it was on the wire.")
                .appliesIf(offered)
                .needs(Equipment.SEPARATE_BUS)
                .errata(RAW_LAYOUT)
                .steps(bench -> {
                    Line line = bench.prepareLine();
                    bench.prepare("Open a " + kind + " tunnel");
                    Tunnel tunnel = Tunnel.open(bench, layer);

                    bench.step("Send a group write on the line, and receive it through the tunnel");
                    LinkFrame sent = line.send(TestFrames.groupWrite(bench).withHopCount(HOP_COUNT_FROM_LINE));
                    tunnel.expectOnWire(
                            form.apply(new BusMonitorIndication(List.of(), new Tp1Data(sent, false).encode())), sent);
                });
    }

    private static TestCase broadcastToLine() {
        return clause("5.2.8", "Broadcast from a tunnel to the line")
                .purpose("The device sends a tunnel's broadcast on the line, and confirms it.")
                .errata(BROADCAST_FLAG)
                .steps(bench -> {
                    bench.prepareLine();
                    var systemBroadcast = new LData.Flags(true, true, false, false);
                    passToLine(
                            bench,
                            bench.prepareTunnel(),
                            new LData(MessageCode.L_DATA_REQ, List.of(), systemBroadcast, TestFrames.addressRead()));
                });
    }

    private static TestCase broadcastFromLine() {
        return clause("5.2.9", "Broadcast from the line to a tunnel")
                .purpose("The device passes a broadcast from the line to a tunnel, unchanged.")
                .errata(BROADCAST_SOURCE)
                .steps(bench -> {
                    bench.prepareLine();
                    passFromLine(bench, bench.prepareTunnel(), TestFrames.addressRead());
                });
    }
}
