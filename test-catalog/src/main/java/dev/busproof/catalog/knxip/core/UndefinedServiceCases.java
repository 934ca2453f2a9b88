package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.DatagramPort;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Supplement H, 3.1. */
public final class UndefinedServiceCases {
    /** Codes below this range belong to present and later service families, and those above it to the object server. */
    private static final int FIRST_UNDEFINED = 0x1000;

    private static final int LAST_UNDEFINED = 0xEFFF;

    private static final Parameter<Integer> REPEATS = Parameter.named(
                    "repeats", "Repeats", "How many times undefined services are sent.")
            .integer("3", "1", "100");

    private static final Parameter<Integer> SERVICE_CODE = Parameter.named(
                    "undefined-service", "Undefined service code", "Sent in every round, beside a random one.")
            .integer("0xABAB", Hex.u16(FIRST_UNDEFINED), Hex.u16(LAST_UNDEFINED));

    private static final Erratum FIXED_OR_RANDOM = new Erratum(
            "knxip-undefined-code",
            "The prose asks for random codes at both endpoints, while the parameter and the table give one code at the control endpoint.",
            "Each round sends the parameter's code and a random one, to the control and to the data endpoint.");

    private static final Erratum ANY_PROPERTY = new Erratum(
            "knxip-interspersed-request",
            "The valid request names no property; its confirmation has one octet after the index.",
            "The case reads PID_KNXNETIP_DEVICE_STATE. A refusal counts as a confirmation only if the device refused before the test too; 4.2.2 judges the property.");

    private UndefinedServiceCases() {}

    public static List<TestCase> all() {
        return List.of(atDiscoveryEndpoint(), amidManagement());
    }

    private static TestCase atDiscoveryEndpoint() {
        return Outage.ruledOutBy(
                        Section.UNDEFINED_SERVICES.clause("3.1.1", "Undefined service at the discovery endpoint"))
                .purpose("The device does not answer random undefined services that reach its discovery endpoint.")
                .needs(Equipment.DISCOVERY)
                .parameters(REPEATS, Timing.SILENCE_WINDOW)
                .errata(SharedErrata.DISCOVERY_IS_MULTICAST, SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    bench.prepareDiscovery();
                    DatagramPort control = bench.client().control();
                    for (int round = 0; round < bench.parameter(REPEATS); round++) {
                        ServiceType service = randomService(bench);

                        bench.step("Send the undefined service " + service + " and hear nothing");
                        control.sendToDiscovery(
                                new OtherService(service, control.hpai().encode()).encode());
                        bench.expectDiscoverySilence();
                    }
                });
    }

    private static TestCase amidManagement() {
        return Section.UNDEFINED_SERVICES
                .clause("3.1.2", "Undefined services amid management requests")
                .purpose(
                        "Within a connection, the device ignores undefined services at both endpoints and goes on serving valid requests.")
                .parameters(REPEATS, SERVICE_CODE, Timing.SILENCE_WINDOW)
                .errata(FIXED_OR_RANDOM, ANY_PROPERTY, SharedErrata.DATA_ENDPOINTS, SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    ManagementConnection connection = bench.prepareManagement();
                    Client client = bench.client();
                    bench.prepare("Read a property, to know its answer");
                    boolean readable = connection
                            .tryRead(Property.KNXNETIP_DEVICE_STATE, 1)
                            .isPresent();
                    Octets body = new ConnectionStateRequest(
                                    connection.channel(), client.control().hpai())
                            .body();
                    for (int round = 0; round < bench.parameter(REPEATS); round++) {
                        List<ServiceType> services =
                                List.of(new ServiceType(bench.parameter(SERVICE_CODE)), randomService(bench));

                        bench.step("Send " + services.get(0) + " and " + services.get(1)
                                + " to both endpoints and hear nothing");
                        for (ServiceType service : services) {
                            client.control().send(new OtherService(service, body));
                            connection.sendToDataEndpoint(new OtherService(service, body));
                        }
                        bench.expectSilence(client.ports(), bench.parameter(Timing.SILENCE_WINDOW));

                        bench.step("Read a property over the same connection");
                        if (readable) {
                            connection.read(Property.KNXNETIP_DEVICE_STATE, 1, 1);
                        } else {
                            connection.tryRead(Property.KNXNETIP_DEVICE_STATE, 1);
                        }
                        connection.keepAlive();
                    }
                });
    }

    private static ServiceType randomService(IpBench bench) {
        return new ServiceType(bench.random().nextInt(FIRST_UNDEFINED, LAST_UNDEFINED + 1));
    }
}
