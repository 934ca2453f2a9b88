package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.TransportMessage;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.Optional;

/** Supplement H, 4.3: each of four transport messages without a connection, within one, and before a property read. */
public final class TransportCases {
    /** The object type of the first interface object, which is 0. */
    private static final Apdu READ = Apdu.of(ApplicationService.PROPERTY_VALUE_READ, Octets.of(0x00, 0x01, 0x10, 0x01));

    private static final Apdu RESPONSE =
            Apdu.of(ApplicationService.PROPERTY_VALUE_RESPONSE, READ.data().plus(Octets.of(0x00, 0x00)));

    private static final Erratum FRAMES = new Erratum(
            "knxip-transport-frames",
            "Many frames have the channel 0xFF, the device's first request sometimes has counter 1, and the status of an acknowledgement is called reserved.",
            "All have the channel that was granted. Each direction counts from 0, and the status is E_NO_ERROR.");
    private static final Erratum CODES = new Erratum(
            "knxip-transport-codes",
            "Three frames called T_Data_Connected.ind have the code 0x94, and two with a right 0x94 have that label too.",
            "T_Data_Connected.ind is 0x89 and T_Data_Individual.ind is 0x94. The clause's title says which is meant.");

    /** A message that the tester sends, and the device's answer if it has one. */
    private record Stimulus(TransportMessage message, Optional<TransportMessage> answer) {
        static Stimulus request(MessageCode request, MessageCode indication) {
            return new Stimulus(
                    TransportMessage.of(request, READ), Optional.of(TransportMessage.of(indication, RESPONSE)));
        }

        static Stimulus indication(MessageCode indication) {
            return new Stimulus(TransportMessage.of(indication, RESPONSE), Optional.empty());
        }

        String name() {
            return message.name();
        }
    }

    private static final Stimulus INDIVIDUAL_REQ =
            Stimulus.request(MessageCode.T_DATA_INDIVIDUAL_REQ, MessageCode.T_DATA_INDIVIDUAL_IND);
    private static final Stimulus INDIVIDUAL_IND = Stimulus.indication(MessageCode.T_DATA_INDIVIDUAL_IND);
    private static final Stimulus CONNECTED_REQ =
            Stimulus.request(MessageCode.T_DATA_CONNECTED_REQ, MessageCode.T_DATA_CONNECTED_IND);
    private static final Stimulus CONNECTED_IND = Stimulus.indication(MessageCode.T_DATA_CONNECTED_IND);

    private TransportCases() {}

    public static List<TestCase> all() {
        return List.of(
                unconnected("4.3.1", INDIVIDUAL_REQ),
                unconnected("4.3.2", INDIVIDUAL_IND),
                unconnected("4.3.3", CONNECTED_REQ),
                unconnected("4.3.4", CONNECTED_IND),
                connected("4.3.5", INDIVIDUAL_REQ),
                connected("4.3.6", INDIVIDUAL_IND),
                connected("4.3.7", CONNECTED_REQ),
                connected("4.3.8", CONNECTED_IND),
                beforeRead("4.3.9", INDIVIDUAL_REQ),
                beforeRead("4.3.10", INDIVIDUAL_IND),
                beforeRead("4.3.11", CONNECTED_REQ),
                beforeRead("4.3.12", CONNECTED_IND));
    }

    private static TestCase unconnected(String clause, Stimulus stimulus) {
        return Outage.ruledOutBy(Section.TRANSPORT.clause(clause, stimulus.name() + " without a connection"))
                .purpose("The device neither acknowledges nor answers " + stimulus.name()
                        + " from a client that has not connected.")
                .parameters(Timing.SILENCE_WINDOW)
                .errata(SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    bench.step("Send " + stimulus.name() + " to the control endpoint and hear nothing");
                    bench.client()
                            .control()
                            .send(new DeviceConfigurationRequest(
                                    new ConnectionHeader(Channel.NONE, 0), stimulus.message()));
                    bench.expectIgnored(bench.client().ports(), bench.parameter(Timing.SILENCE_WINDOW));
                });
    }

    private static TestCase connected(String clause, Stimulus stimulus) {
        Clause<IpBench> declared = withinConnection(clause, stimulus.name() + " within a connection");
        if (stimulus.answer().isPresent()) {
            return declared.purpose("The device acknowledges a property read in " + stimulus.name()
                            + ", and answers it in " + stimulus.answer().get().name() + ".")
                    .steps(bench -> send(bench, bench.prepareManagement(), stimulus));
        }
        return Outage.ruledOutBy(declared)
                .purpose("The device acknowledges " + stimulus.name() + " from its client, and does nothing more.")
                .parameters(Timing.SILENCE_WINDOW)
                .errata(SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    send(bench, bench.prepareManagement(), stimulus);

                    bench.step("Hear nothing more");
                    bench.expectIgnored(bench.client().ports(), bench.parameter(Timing.SILENCE_WINDOW));
                });
    }

    private static TestCase beforeRead(String clause, Stimulus stimulus) {
        return withinConnection(clause, "Property read after " + stimulus.name())
                .purpose("After " + stimulus.name() + ", the same connection still serves M_PropRead.req.")
                .steps(bench -> {
                    ManagementConnection connection = bench.prepareManagement();
                    send(bench, connection, stimulus);

                    bench.step("Read PID_OBJECT_TYPE of the device object, and receive 0");
                    connection.read(Property.OBJECT_TYPE, 1, Octets.of(0x00, 0x00));
                });
    }

    private static Clause<IpBench> withinConnection(String clause, String title) {
        return Section.TRANSPORT.clause(clause, title).errata(FRAMES, CODES, SharedErrata.DATA_ENDPOINTS);
    }

    private static void send(IpBench bench, ManagementConnection connection, Stimulus stimulus) {
        bench.step("Send " + stimulus.name() + ", and receive the acknowledgement"
                + stimulus.answer().map(answer -> " and " + answer.name()).orElse(""));
        stimulus.answer()
                .ifPresentOrElse(
                        answer -> connection.exchange(stimulus.message(), answer),
                        () -> connection.send(stimulus.message()));
    }
}
