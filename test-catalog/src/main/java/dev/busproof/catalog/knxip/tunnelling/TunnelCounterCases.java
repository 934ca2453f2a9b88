package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.Repeats;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;

/** Supplement H, 5.2.3, 5.2.4 and 5.2.7: sequence counters and repeats on a tunnel. */
final class TunnelCounterCases {
    private static final int FRAMES_BEFORE = 10;
    private static final Duration LONG_SILENCE = Duration.ofMillis(10_500);
    private static final Duration STALL_TIME = Duration.ofSeconds(20);
    private static final Duration EARLIEST_REPEAT = Duration.ofMillis(900);
    private static final Duration LATEST_REPEAT = Duration.ofMillis(1_100);

    /** Beyond the limit, so that a late or second repeat is reported with its time. */
    private static final Duration REPEAT_LISTENING_TIME = Duration.ofSeconds(3);

    private static final Erratum AFTER_REPEAT = new Erratum(
            "knxip-after-tunnel-repeat",
            "The description speaks of a read request, the frames show a group write, and nothing is said of what follows the repeat.",
            "A group write is sent on the line. After the one repeat the case listens for 3 s: the device may disconnect, and must not repeat again.");

    private TunnelCounterCases() {}

    static TestCase repeatedCounter() {
        return Outage.ruledOutBy(TunnelRequestCases.clause("5.2.3", "Request with the counter of the one before"))
                .purpose(
                        "The device acknowledges a request whose counter has not moved on, and neither sends nor confirms it.")
                .waits(LONG_SILENCE)
                .steps(bench -> {
                    Tunnel tunnel = prepareCounter(bench);

                    bench.step("Send a new frame with counter 9 again, and receive the acknowledgement");
                    ConnectionHeader header = tunnel.sendOutOfTurn(numbered(bench, FRAMES_BEFORE + 1), -1);
                    if (!tunnel.awaitAck(header) && bench.repeater().getAsBoolean()) {
                        bench.presuppose(
                                new Check(
                                        "Acknowledgement of the repeat",
                                        "none, as of the first",
                                        "one",
                                        !tunnel.awaitAck(header),
                                        bench.lastSentNumber(),
                                        null),
                                "The network or the device lost a datagram. Run the case again.");
                    }
                    tunnel.expectAck(header);

                    bench.step("Wait more than 10 s, and see no confirmation and nothing on the line");
                    expectSilence(bench);
                });
    }

    static TestCase skippedCounter() {
        return Outage.ruledOutBy(TunnelRequestCases.clause("5.2.4", "Request with a counter that skips one"))
                .purpose(
                        "The device neither acknowledges, sends nor confirms a request whose counter has moved on by two.")
                .waits(LONG_SILENCE)
                .steps(bench -> {
                    Tunnel tunnel = prepareCounter(bench);

                    bench.step(
                            "Send a frame with counter 11, and see nothing in the tunnel or on the line for more than 10 s");
                    tunnel.sendOutOfTurn(numbered(bench, FRAMES_BEFORE + 1), 1);
                    expectSilence(bench);
                });
    }

    private static Tunnel prepareCounter(IpBench bench) {
        Line line = bench.prepareLine();
        Tunnel tunnel = bench.prepareTunnel();
        bench.prepare("Pass ten frames to the line, with the counters 0 to 9");
        for (int value = 1; value <= FRAMES_BEFORE; value++) {
            line.expect(tunnel.sendAndConfirm(numbered(bench, value)));
        }
        line.heedOnly(TestFrames.groupWrite(bench).withSource(tunnel.address()));
        line.port().skipUnread();
        return tunnel;
    }

    private static LData numbered(IpBench bench, int value) {
        return LData.request(TestFrames.groupWrite(bench, Octets.of(0, 0, 0, value)));
    }

    private static void expectSilence(IpBench bench) {
        // The clauses do not forbid the device to end the connection.
        bench.client()
                .control()
                .addHandler(received -> received.ifIs(DisconnectRequest.class).isPresent());
        bench.expectIgnored(
                List.of(
                        bench.client().data(),
                        bench.client().control(),
                        bench.line().port()),
                LONG_SILENCE);
    }

    static TestCase missingAcknowledgement() {
        return TunnelRequestCases.clause("5.2.7", "Indication that is never acknowledged")
                .purpose("The device repeats an unacknowledged tunnel frame once, after 1 s give or take a tenth.")
                .errata(AFTER_REPEAT)
                .waits(Duration.ofSeconds(1))
                .steps(bench -> {
                    Line line = bench.prepareLine();
                    bench.releaseAfterwards("Wait until the device serves a tunnel again", () -> awaitService(bench));
                    Tunnel tunnel = bench.prepareTunnel();
                    LinkFrame frame =
                            line.own(TestFrames.groupWrite(bench).withHopCount(TunnelRequestCases.HOP_COUNT_FROM_LINE));
                    DatagramPort data = bench.client().data();

                    bench.step("Send a group write on the line, receive it, and do not acknowledge it");
                    tunnel.withholdAcknowledgement(frame);
                    line.send(frame);
                    if (!bench.await(() -> !data.unread().isEmpty(), bench.answerTimeout())) {
                        bench.ruleOutWiring(bench.missing(tunnel.indicationOf(frame)));
                    }
                    data.unread().stream()
                            .findFirst()
                            .ifPresent(received -> bench.ruleOutStandIn(tunnel.indicationOf(frame), received));
                    Received<KnxIpFrame> first = tunnel.expectRequest(tunnel.indicationOf(frame), Duration.ZERO);
                    Repeats.report(bench, 0, first.at(), first.at());

                    bench.step("Receive the repeat after 0.9 to 1.1 s");
                    Received<KnxIpFrame> repeat =
                            tunnel.expectRequest(tunnel.indicationOf(frame), REPEAT_LISTENING_TIME);
                    Repeats.report(bench, 1, first.at(), repeat.at());
                    bench.check(repeat.timeCheck("Time to the repeat", first.at(), EARLIEST_REPEAT, LATEST_REPEAT));

                    bench.step("Receive no further repeat");
                    data.addHandler(received -> !received.telegram()
                            .octets()
                            .equals(repeat.telegram().octets()));
                    bench.pause(REPEAT_LISTENING_TIME);
                    List<Received<KnxIpFrame>> surplus = data.unread();
                    if (!surplus.isEmpty()) {
                        Repeats.report(
                                bench,
                                1 + surplus.size(),
                                first.at(),
                                surplus.get(surplus.size() - 1).at());
                    }
                    bench.checkSilence(List.of(data), REPEAT_LISTENING_TIME);
                });
    }

    /** A device may stall for a while after it has dropped a tunnel, which must not be charged to the next case. */
    private static void awaitService(IpBench bench) {
        bench.recover();
        Tunnel.open(bench, ConnectionInfo.LINK_LAYER).send(LData.request(TestFrames.groupWrite(bench)));
        bench.client().data().next(STALL_TIME);
    }
}
