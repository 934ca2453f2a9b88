package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.LoadSwitch;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Supplement H, 3.5. */
public final class HeartbeatCases {
    private static final Duration EARLIEST_TIMEOUT = Duration.ofSeconds(110);
    private static final Duration LATEST_TIMEOUT = Duration.ofSeconds(130);

    /** A little beyond the limit, so that a device which is only just late has its time reported. */
    private static final Duration LISTENING_TIME = Duration.ofSeconds(140);

    private static final Erratum TIMEOUT_FRAME = new Erratum(
            "knxip-timeout-disconnect",
            "The disconnect request is announced as the tester's, has a total length of five digits, and has an offset after its channel.",
            "The device sends it, 16 octets long, for the channel that was opened.");

    private static final Duration ASKING_INTERVAL = Duration.ofMillis(500);

    private HeartbeatCases() {}

    public static List<TestCase> all() {
        return List.of(openChannel(), unknownChannel(), timeOut(), busLost());
    }

    private static TestCase openChannel() {
        return Section.HEARTBEAT
                .clause("3.5.1", "Heartbeat for an open channel")
                .purpose("The device confirms a heartbeat for a channel that is open.")
                .steps(bench -> {
                    Channel channel = bench.prepareManagement().channel();

                    bench.step("Send a heartbeat, and receive E_NO_ERROR");
                    bench.client().sendHeartbeat(channel);
                    Optional<Received<KnxIpFrame>> answer =
                            bench.client().control().next(bench.answerTimeout());
                    answer.filter(received -> received.decoded()
                                    .valid()
                                    .equals(Optional.of(new ConnectionStateResponse(channel, Status.KNX_CONNECTION))))
                            .ifPresent(received -> bench.presuppose(
                                    received.fieldCheck("status", Status.NO_ERROR.toString(), false),
                                    "The device says that it has no bus. Connect it to a powered line."));
                    bench.client()
                            .check(
                                    Expected.frame(new ConnectionStateResponse(channel, Status.NO_ERROR)),
                                    answer,
                                    bench.answerTimeout());
                });
    }

    private static TestCase unknownChannel() {
        return Section.HEARTBEAT
                .clause("3.5.2", "Heartbeat for an unknown channel")
                .purpose("The device refuses a heartbeat for a channel that is not open.")
                .parameters(UnusedChannel.OFFSET)
                .steps(bench -> {
                    Channel unknown = UnusedChannel.beside(bench, bench.prepareManagement());

                    bench.step("Send a heartbeat for " + unknown + ", and receive E_CONNECTION_ID");
                    bench.client().sendHeartbeat(unknown);
                    bench.client().expect(new ConnectionStateResponse(unknown, Status.CONNECTION_ID));
                });
    }

    private static TestCase timeOut() {
        return Section.HEARTBEAT
                .clause("3.5.3", "Connection without heartbeats")
                .purpose("The device ends a connection on which it has heard nothing for 120 s, give or take 10 s.")
                .errata(TIMEOUT_FRAME)
                .waits(Duration.ofSeconds(120))
                .steps(bench -> {
                    ManagementConnection connection = bench.prepareManagement();
                    Client client = bench.client();

                    bench.step("Stay silent, and be disconnected after 110 to 130 s");
                    Expected disconnect =
                            Expected.frame(new DisconnectRequest(connection.channel(), Hpai.udp(bench.device())));
                    Optional<Received<KnxIpFrame>> answer = client.control().next(LISTENING_TIME);
                    answer.filter(received ->
                                    received.ifIs(DisconnectRequest.class).isPresent())
                            .ifPresent(received -> bench.measure(
                                    "Time-out",
                                    Durations.seconds(Duration.between(connection.openedAt(), received.at())),
                                    "s"));
                    Received<KnxIpFrame> request = client.check(disconnect, answer, LISTENING_TIME);
                    bench.check(request.timeCheck(
                            "Time to the disconnect", connection.openedAt(), EARLIEST_TIMEOUT, LATEST_TIMEOUT));
                });
    }

    private static TestCase busLost() {
        return LoadSwitch.usedBy(Section.HEARTBEAT.clause("3.5.4", "Heartbeat while the bus is cut"))
                .purpose("While the device is cut from the line, its answer to a heartbeat says so.")
                .steps(bench -> {
                    LoadSwitch loadSwitch = LoadSwitch.prepare(bench);
                    Channel channel = bench.prepareManagement().channel();

                    bench.prepare("See that the connection is healthy while the bus is there");
                    bench.client().sendHeartbeat(channel);
                    bench.client().expect(new ConnectionStateResponse(channel, Status.NO_ERROR));

                    bench.prepare("Cut the device from the bus");
                    loadSwitch.cut();

                    bench.step("Send a heartbeat, and receive E_KNX_CONNECTION");
                    Client client = bench.client();
                    var fault = new ConnectionStateResponse(channel, Status.KNX_CONNECTION);
                    Optional<Received<KnxIpFrame>> early = askWhileItSettles(bench, fault);
                    if (early.isPresent()) {
                        client.check(Expected.frame(fault), early, bench.answerTimeout());
                    } else {
                        bench.requireStillOnNetwork();
                        client.sendHeartbeat(channel);
                        client.expect(fault);
                    }
                });
    }

    /** Ends as soon as the device gives the wanted answer. No other is held against it while it may still be settling. */
    private static Optional<Received<KnxIpFrame>> askWhileItSettles(IpBench bench, ConnectionStateResponse wanted) {
        Instant settled = bench.now().plus(bench.parameter(Timing.BUS_SETTLE_TIME));
        while (bench.now().plus(ASKING_INTERVAL).isBefore(settled)) {
            bench.client().sendHeartbeat(wanted.channel());
            Optional<Received<KnxIpFrame>> answer = bench.client()
                    .control()
                    .next(
                            received ->
                                    received.ifIs(ConnectionStateResponse.class).isPresent(),
                            bench.answerTimeout());
            if (answer.isEmpty()) {
                break;
            }
            if (answer.get().decoded().valid().equals(Optional.of(wanted))) {
                return answer;
            }
            bench.pause(ASKING_INTERVAL);
        }
        bench.pause(Duration.between(bench.now(), settled));
        return Optional.empty();
    }
}
