package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both sides against programs written elsewhere, and against each other on real sockets. The tests mostly wait, so they share the time. */
class RealSocketsIT {
    /** The cases that send a malformed frame on purpose. */
    private static final String MEANT =
            ".* knxip/(3\\.1\\..|3\\.2\\.[2-5]|3\\.4\\.2|5\\.1\\.5|7\\.1\\.[2-4]|7\\.[24]\\.[1-4]|7\\.4\\.(7|8|10)|7\\.5\\.[12367]) .*";

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void aPeerGetsItsKnownVerdictsAndTsharkConfirmsEachFail(Peer peer) throws IOException {
        Tools.require("tshark");
        SocketRun run;
        try (Namespaces network = Namespaces.create();
                Running server = peer.start(network, temp)) {
            run = SocketRun.of(
                    network, temp, casesFor(peer), "--device", Namespaces.DEVICE, "--isolated", "--bus", "tunnel");
        }
        run.confirm(KnownVerdict.of(peer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 4 5 6", "7"})
    @Execution(ExecutionMode.CONCURRENT)
    void theSimulatedRouterPassesOverRealSocketsWithNoFrameMalformedByMistake(String chapters) throws IOException {
        Tools.require("tshark");
        SocketRun run;
        try (Namespaces network = Namespaces.create();
                Simulator router = Simulator.start(network, temp)) {
            run = SocketRun.of(
                    network,
                    temp,
                    SocketRun.cases(chapters.split(" ")),
                    "--rig",
                    router.rigFile().toString());
        }
        assertThat(run.results())
                .filteredOn(result -> !result.path("verdict").asText().equals("pass"))
                .isEmpty();
        assertThat(Tshark.read(run.trace(), "!kip && !cemi")).isEmpty();
        assertThat(Tshark.read(run.trace(), "_ws.malformed || _ws.expert.severity >= warning"))
                .isNotEmpty()
                .allSatisfy(
                        packet -> assertThat(packet.origin()).as(packet.info()).matches(MEANT));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void calimeroFindsManagesTunnelsAndRoutesThroughTheSimulatedRouter() throws IOException {
        try (Namespaces network = Namespaces.create();
                Simulator router = Simulator.start(network, temp)) {
            Outcome client = JavaProgram.of(CalimeroClient.class.getName())
                    .behind(network.tester())
                    .run();

            assertThat(client.out().lines())
                    .as(client.err())
                    .containsExactly(
                            "found Busproof virtual router 1.1.0 at " + Namespaces.DEVICE,
                            "tunnel addresses 11f111f211f311f4",
                            "tunnel to backbone 1.1.241 hops 5",
                            "backbone to tunnel 2.1.1 hops 5",
                            "load switch 0012");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theManualNamesEachCaseThatAPeerDoesNotPass(Peer peer) throws IOException {
        String section = Stream.of(Files.readString(Checkout.root().resolve("docs/peers.md"))
                        .split("\n## "))
                .filter(text -> text.toUpperCase(Locale.ROOT).startsWith(peer.name()))
                .findFirst()
                .orElseThrow();

        assertThat(KnownVerdict.of(peer).values())
                .allSatisfy(known -> assertThat(section)
                        .containsPattern(" " + Pattern.quote(known.caseId().substring("knxip/".length())) + "[ ,]"));
    }

    /** calimero-server takes a quarter of a minute for each restart, and these cases have two. */
    private static List<String> casesFor(Peer peer) {
        return SocketRun.cases("3", "4", "5", "6").stream()
                .filter(id -> peer != Peer.CALIMERO
                        || System.getProperty("slow") != null
                        || !id.matches("knxip/6\\.1\\.[34]"))
                .toList();
    }
}
