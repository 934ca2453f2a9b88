package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Supplement H, 3.4. */
public final class ConnectCases {
    private static final Set<Integer> DEFINED_TYPES = Set.of(0x03, 0x04, 0x06, 0x07, 0x08, 0xF0);

    private static final Parameter<Integer> CONNECTION_TYPE = Parameter.named(
                    "undefined-connection-type",
                    "Undefined connection type",
                    "The type of connection that must be refused.")
            .integer("0x42", "0x00", "0xFF")
            .refusing(DEFINED_TYPES::contains, "is a defined connection type");

    private static final Erratum UNUSED_CHANNEL = new Erratum(
            "knxip-unused-channel",
            "The channel must be one that is not in use, but the printed sequence has no other connection to compare it with.",
            "Where tunnelling is declared, a tunnel is asked for while the first connection is open. If it is granted, its channel must differ.");

    private ConnectCases() {}

    public static List<TestCase> all() {
        return List.of(validRequest(), undefinedType());
    }

    private static TestCase validRequest() {
        return Section.CONNECT
                .clause("3.4.1", "Valid connect request")
                .purpose("The device grants a management connection, on a channel that is not in use.")
                .errata(SharedErrata.CONNECT_RESPONSE, UNUSED_CHANNEL, SharedErrata.REPLY_ENDPOINT)
                .steps(bench -> {
                    Client client = bench.client();

                    bench.step("Ask for a management connection, and receive a channel");
                    client.requestConnection(ConnectionInfo.MANAGEMENT);
                    Optional<Received<KnxIpFrame>> answer = client.control().next(bench.answerTimeout());
                    answer.ifPresent(client::ruleOutOtherClients);
                    Received<KnxIpFrame> response =
                            client.check(client.managementGranted(), answer, bench.answerTimeout());
                    ConnectResponse granted = response.as(ConnectResponse.class);
                    Ipv4Address dataAddress =
                            granted.data().orElseThrow().resolve(bench.device()).address();
                    bench.check(response.fieldCheck(
                            "data-endpoint.address",
                            bench.device().address() + " or 0.0.0.0",
                            dataAddress.equals(bench.device().address())));

                    if (bench.declared(KnxIpDeclaration.TUNNELLING)) {
                        bench.step("Ask for a tunnel as well, and receive another channel");
                        expectAnotherChannel(bench, granted.channel());
                    }

                    bench.prepare("Close the management connection");
                    client.requestDisconnect(granted.channel());
                    client.expect(Expected.frame(new DisconnectResponse(granted.channel(), Status.NO_ERROR))
                            .any("channel"));

                    bench.step("Ask from another port, and receive the answer at the one that is named");
                    client.data()
                            .send(new ConnectRequest(
                                    client.control().hpai(), client.data().hpai(), ConnectionInfo.MANAGEMENT));
                    client.expect(client.managementGranted());
                });
    }

    /** Whether a tunnel is to be had is the subject of chapter 5, so only a granted one is judged. */
    private static void expectAnotherChannel(IpBench bench, Channel inUse) {
        Client client = bench.client();
        client.requestConnection(ConnectionInfo.LINK_TUNNEL);
        client.control()
                .next(bench.answerTimeout())
                .ifPresent(answer -> answer.ifIs(ConnectResponse.class)
                        .filter(response -> response.status().isSuccess())
                        .ifPresent(response -> bench.check(answer.fieldCheck(
                                "channel",
                                "any but " + inUse.id(),
                                !response.channel().equals(inUse)))));
    }

    private static TestCase undefinedType() {
        return Section.CONNECT
                .clause("3.4.2", "Connect request of an undefined type")
                .purpose("The device refuses a connection of a type that does not exist, and says why.")
                .parameters(CONNECTION_TYPE)
                .errata(SharedErrata.CONNECT_RESPONSE)
                .steps(bench -> {
                    int type = bench.parameter(CONNECTION_TYPE);

                    bench.step("Ask for a connection of type " + Hex.u8(type) + ", and be refused");
                    bench.client().requestConnection(new ConnectionInfo(type, Octets.of(0xFF, 0x00)));
                    bench.client().expect(ConnectResponse.refused(Status.CONNECTION_TYPE));
                });
    }
}
