package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.catalog.Catalog;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A run of the suite from the tester's namespace, with short waits. {@code -Dslow} adds the cases that wait 10 s or more. */
record SocketRun(JsonNode results, Path trace) {
    private static final Duration SLOW = Duration.ofSeconds(10);

    static List<String> cases(String... sections) {
        return Catalog.standard().select("knxip", List.of(sections)).stream()
                .filter(testCase -> System.getProperty("slow") != null
                        || testCase.description().waits().compareTo(SLOW) < 0)
                .map(testCase -> testCase.id().toString())
                .toList();
    }

    /** Each case passes or has its known verdict, for which tshark shows the evidence. */
    void confirm(Map<String, KnownVerdict> known) {
        List<Tshark.Packet> packets = Tshark.read(trace, "frame");
        assertThat(results).allSatisfy(result -> {
            KnownVerdict expected = known.get(result.path("case").asText());
            assertThat(result.path("verdict").asText())
                    .as("%s", result)
                    .isNotEqualTo("error")
                    .isEqualTo(expected == null ? "pass" : expected.verdict());
            if (expected != null && !expected.verdict().startsWith("not-")) {
                expected.confirm(result.path("reason").asText(), packets);
            }
        });
    }

    static SocketRun of(Namespaces network, Path folder, List<String> cases, String... target) {
        Path trace = folder.resolve("trace.pcapng");
        Command command = Command.busproof("run")
                .with(target)
                .with("--seed", "1", "--case", String.join(",", cases), "--json", "--pcap", trace.toString());
        for (String value : List.of(
                "answer-timeout=3s",
                "silence-window=500ms",
                "restart-pause=2s",
                "reset-window=1s",
                "bus-settle-time=2s")) {
            command = command.with("--param", value);
        }
        try (Running tester = command.behind(network.tester()).start()) {
            assertThat(tester.handle().onExit()).succeedsWithin(Duration.ofMinutes(20));
            JsonNode run = tester.awaitEnd().json();
            assertThat(run.path("results").findValuesAsText("case")).isEqualTo(cases);
            assertThat(run.path("results"))
                    .filteredOn(result -> result.hasNonNull("attention"))
                    .isEmpty();
            return new SocketRun(run.path("results"), trace);
        }
    }
}
