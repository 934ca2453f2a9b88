package dev.busproof.catalog.knxip.tunnelling;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * As many link layer tunnels as the device grants, and the answer that ended the series.
 *
 * @param last the first answer that was no grant; a grant if the case's limit was passed
 */
record TunnelSeries(List<Tunnel> tunnels, Optional<Received<KnxIpFrame>> last) {
    /** @param judge checks each tunnel as it is granted */
    static TunnelSeries open(IpBench bench, int limit, Consumer<Tunnel> judge) {
        var tunnels = new ArrayList<Tunnel>();
        Optional<Received<KnxIpFrame>> answer = bench.client().connect(ConnectionInfo.LINK_TUNNEL);
        while (tunnels.size() < limit
                && answer.flatMap(received -> received.ifIs(ConnectResponse.class))
                        .filter(response -> response.status().isSuccess())
                        .isPresent()) {
            Tunnel tunnel = Tunnel.accept(bench, answer);
            tunnels.add(tunnel);
            judge.accept(tunnel);
            answer = bench.client().connect(ConnectionInfo.LINK_TUNNEL);
        }
        return new TunnelSeries(tunnels, answer);
    }

    static Expected refusal(Status status, Status... alternatives) {
        Expected expected = Expected.frame(ConnectResponse.refused(status));
        for (Status alternative : alternatives) {
            expected = expected.or(ConnectResponse.refused(alternative));
        }
        return expected.any("channel");
    }

    List<IndividualAddress> addresses() {
        return tunnels.stream().map(Tunnel::address).toList();
    }

    void checkRefusal(IpBench bench, Status status, Status... alternatives) {
        bench.client().check(refusal(status, alternatives), last, bench.answerTimeout());
    }

    /** A check on the series as a whole, which points at its end. */
    Check check(String subject, String expected, String received, boolean holds) {
        return new Check(
                subject,
                expected,
                received,
                holds,
                last.map(answer -> answer.telegram().number()).orElse(null),
                null);
    }
}
