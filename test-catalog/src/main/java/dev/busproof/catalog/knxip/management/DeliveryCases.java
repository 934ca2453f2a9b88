package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.LoadSwitch;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.Repeats;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Supplement H, 4.2.9 to 4.2.12: requests that go astray, requests that go unacknowledged, and those the device starts. */
public final class DeliveryCases {
    private static final PropertyMessage READ_ADDRESS = PropertyMessage.read(Property.KNX_INDIVIDUAL_ADDRESS, 1);
    private static final KnxIpFrame UNCONNECTED_REQUEST =
            new DeviceConfigurationRequest(new ConnectionHeader(Channel.NONE, 0), READ_ADDRESS);

    private static final int REPEATS = 3;
    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(9);
    private static final Duration LONGEST_INTERVAL = Duration.ofSeconds(11);

    /** Beyond the limit, so that a late repeat is reported with its time. */
    private static final Duration REPEAT_LISTENING_TIME = Duration.ofSeconds(15);

    /** Two frames that leave together may be seen in either order on two ports. */
    private static final Duration SAME_MOMENT = Duration.ofMillis(100);

    private static final Duration FINAL_WAIT = Duration.ofSeconds(20);

    private static final Parameter<Integer> INVALID_PORT = Parameter.named(
                    "invalid-port", "Invalid port", "A UDP port at which the device offers nothing.")
            .integer("1", "1", "65535");

    private static final Erratum ICMP = new Erratum(
            "knxip-icmp-answer",
            "The expectation is no answer at all, yet the sequence shows an ICMP \"port unreachable\".",
            "Only a UDP answer fails. The request is sent a second time from a socket that can see ICMP, and the outcome is reported.");

    private static final Erratum FIRST_COUNTER = new Erratum(
            "knxip-first-counter",
            "The device's first request on a new connection is printed with sequence counter 2.",
            "It has counter 0, because each direction counts from 0.");

    private static final Erratum FINAL_DISCONNECT = new Erratum(
            "knxip-final-disconnect",
            "The expectation ends with the device disconnecting, but the sequence shows no such frame, and the clean-up closes the connection.",
            "A disconnect request is due within 20 s after the last repeat, and not before it. Each interval is measured from the transmission before it.");

    private DeliveryCases() {}

    public static List<TestCase> all() {
        return List.of(invalidPort(), withoutConnection(), missingAcknowledgement(), busLostAndBack());
    }

    private static TestCase invalidPort() {
        return Outage.ruledOutBy(Section.CONFIGURATION.clause("4.2.9", "Request at an invalid port"))
                .purpose(
                        "The device does not answer a management request that is sent to a port which is none of its endpoints.")
                .parameters(INVALID_PORT, Timing.SILENCE_WINDOW)
                .errata(ICMP, SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    int port = bench.parameter(INVALID_PORT);
                    bench.presuppose(
                            new Check(
                                    "Invalid port",
                                    "any but " + bench.device().port(),
                                    Integer.toString(port),
                                    port != bench.device().port(),
                                    null,
                                    null),
                            "The parameter invalid-port names the control endpoint.");
                    DatagramPort control = bench.client().control();
                    DatagramPort icmp = bench.openDatagramPortTo("icmp", port);

                    bench.step("Send a request to port " + port + " and hear nothing");
                    control.sendToPort(port, UNCONNECTED_REQUEST);
                    icmp.sendToPort(port, UNCONNECTED_REQUEST);
                    bench.expectIgnored(List.of(control, icmp), bench.parameter(Timing.SILENCE_WINDOW));
                    bench.measure("ICMP port unreachable", icmp.sawUnreachable() ? "received" : "not received", "");
                });
    }

    private static TestCase withoutConnection() {
        return Outage.ruledOutBy(Section.CONFIGURATION.clause("4.2.10", "Request without a connection"))
                .purpose("The device does not answer a management request from a client that has not connected.")
                .waits(Duration.ofSeconds(10))
                .steps(bench -> {
                    bench.step("Send a request to the control endpoint and hear nothing for 10 s");
                    bench.client().control().send(UNCONNECTED_REQUEST);
                    bench.expectIgnored(bench.client().ports(), Duration.ofSeconds(10));
                });
    }

    private static TestCase missingAcknowledgement() {
        return Section.CONFIGURATION
                .clause("4.2.11", "Confirmation that is never acknowledged")
                .purpose(
                        "The device repeats an unacknowledged frame three times, 10 s apart, and then ends the connection.")
                .errata(FIRST_COUNTER, FINAL_DISCONNECT, SharedErrata.DATA_ENDPOINTS)
                .waits(Duration.ofSeconds(50))
                .steps(bench -> {
                    IndividualAddress address = bench.prepareDeviceInfo().address();
                    ManagementConnection connection = bench.prepareManagement();
                    Client client = bench.client();

                    bench.step("Read the individual address, and do not acknowledge the confirmation");
                    connection.withholdAcknowledgement();
                    connection.send(READ_ADDRESS);
                    Expected confirmation = connection.confirming(READ_ADDRESS.confirmed(address.octets()));
                    Instant first = connection
                            .expectRequest(confirmation, bench.answerTimeout())
                            .at();
                    Repeats.report(bench, 0, first, first);

                    Instant previous = first;
                    for (int repeat = 1; repeat <= REPEATS; repeat++) {
                        bench.step("Receive repeat " + repeat + " after 9 to 11 s");
                        Received<KnxIpFrame> again = connection.expectRequest(confirmation, REPEAT_LISTENING_TIME);
                        Repeats.report(bench, repeat, first, again.at());
                        bench.check(again.timeCheck(
                                "Time to repeat " + repeat, previous, SHORTEST_INTERVAL, LONGEST_INTERVAL));
                        previous = again.at();
                    }

                    bench.step("Wait 20 s, and receive no further repeat");
                    bench.pause(FINAL_WAIT);
                    List<Received<KnxIpFrame>> surplus = client.data().unread().stream()
                            .filter(received -> received.ifIs(DeviceConfigurationRequest.class)
                                    .isPresent())
                            .toList();
                    if (!surplus.isEmpty()) {
                        Repeats.report(
                                bench,
                                REPEATS + surplus.size(),
                                first,
                                surplus.get(surplus.size() - 1).at());
                    }
                    bench.checkSilence(List.of(client.data()), FINAL_WAIT);

                    bench.step("See that the device has disconnected");
                    Expected disconnect =
                            Expected.frame(new DisconnectRequest(connection.channel(), Hpai.udp(bench.device())));
                    Received<KnxIpFrame> request = client.check(
                            disconnect.any("control-endpoint"), client.control().next(Duration.ZERO), FINAL_WAIT);
                    bench.check(request.timeCheck(
                            "Time from the last repeat to the disconnect",
                            previous,
                            SAME_MOMENT.negated(),
                            FINAL_WAIT));
                });
    }

    private static TestCase busLostAndBack() {
        return LoadSwitch.usedBy(Section.CONFIGURATION.clause("4.2.12", "Loss and return of the bus"))
                .purpose(
                        "The device tells its management client, unasked, when it loses the line and when it has it again.")
                .errata(SharedErrata.DATA_ENDPOINTS)
                .steps(bench -> {
                    LoadSwitch loadSwitch = LoadSwitch.prepare(bench);
                    ManagementConnection connection = bench.prepareManagement();
                    Duration timeout = bench.parameter(Timing.BUS_SETTLE_TIME);

                    bench.step("Cut the device from the bus, and be told of a KNX fault");
                    connection.skipNotifications();
                    loadSwitch.cut();
                    bench.requireStillOnNetwork();
                    connection.expectNotification(
                            PropertyMessage.info(Property.KNXNETIP_DEVICE_STATE, Octets.of(0x01)), timeout);

                    bench.step("Connect it again, and be told that the fault is gone");
                    connection.skipNotifications();
                    connection.keepAlive();
                    loadSwitch.reconnect();
                    connection.expectNotification(
                            PropertyMessage.info(Property.KNXNETIP_DEVICE_STATE, Octets.of(0x00)), timeout);
                });
    }
}
