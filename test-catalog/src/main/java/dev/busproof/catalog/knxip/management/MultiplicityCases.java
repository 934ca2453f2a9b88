package dev.busproof.catalog.knxip.management;

import dev.busproof.catalog.knxip.bench.Client;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Supplement H, 4.1. */
public final class MultiplicityCases {
    private static final Erratum FRAMES = new Erratum(
            "knxip-multiplicity-frames",
            "Both connect responses are printed with the service code 0x0208, and the positive one with a total length of 8 and the tester's endpoint.",
            "The code is 0x0206. The positive response has 18 octets and holds the device's data endpoint.");

    private static final Erratum HOW_MANY = new Erratum(
            "knxip-multiplicity-limit",
            "The prose connects until the device is full, while the sequence shows the second request refused.",
            "The case follows the prose and reports the number of connections. Each must have a channel of its own.");

    private MultiplicityCases() {}

    public static List<TestCase> all() {
        return List.of(surplusConnection());
    }

    private static TestCase surplusConnection() {
        return Section.MANAGEMENT_CONNECTIONS
                .clause("4.1.1", "One management connection too many")
                .purpose("A device that has no management connection left refuses the next one, and says why.")
                .errata(FRAMES, HOW_MANY)
                .steps(bench -> {
                    var open = new HashSet<>(Set.of(bench.prepareManagement().channel()));
                    Client client = bench.client();

                    bench.step("Ask for more connections until E_NO_MORE_CONNECTIONS comes");
                    Optional<Received<KnxIpFrame>> answer;
                    do {
                        bench.measure("Management connections", Integer.toString(open.size()), "");
                        client.requestConnection(ConnectionInfo.MANAGEMENT);
                        answer = client.control().next(bench.answerTimeout());
                    } while (answer.flatMap(MultiplicityCases::grantedChannel)
                            .map(open::add)
                            .orElse(false));
                    Expected refusal = Expected.frame(ConnectResponse.refused(Status.NO_MORE_CONNECTIONS))
                            .any("channel");
                    client.check(refusal, answer, bench.answerTimeout());
                    if (open.size() > 1) {
                        expectAllStillOpen(bench, open);
                    }
                });
    }

    /** A device that makes room by dropping a connection has granted more than it can take. */
    private static void expectAllStillOpen(IpBench bench, Set<Channel> channels) {
        bench.step("See that all granted connections are still open");
        for (Channel channel : channels) {
            bench.client().sendHeartbeat(channel);
            bench.client()
                    .expect(Expected.frame(new ConnectionStateResponse(channel, Status.NO_ERROR))
                            .or(new ConnectionStateResponse(channel, Status.KNX_CONNECTION)));
        }
    }

    private static Optional<Channel> grantedChannel(Received<KnxIpFrame> answer) {
        return answer.ifIs(ConnectResponse.class)
                .filter(response -> response.status().isSuccess())
                .map(ConnectResponse::channel);
    }
}
