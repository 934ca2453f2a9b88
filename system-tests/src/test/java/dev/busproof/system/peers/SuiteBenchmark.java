package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/cases.md. It runs only when named: {@code -Dit.test=SuiteBenchmark}. */
class SuiteBenchmark {
    private static final String[] ALL_CASES = {"--suite", "knxip", "--case", "3,4,5,6,7,7.5.9"};

    private static final int ROUTER_DOWN_SECONDS = 2;

    @TempDir
    Path temp;

    @Test
    void measure() throws IOException {
        double[] wall = new double[5];
        for (int i = 0; i < wall.length; i++) {
            long start = System.nanoTime();
            assertThat(Command.busproof("run", "--virtual", "ip-router")
                            .with(ALL_CASES)
                            .run()
                            .exitCode())
                    .isZero();
            wall[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(wall);
        System.out.printf("virtual rig, whole command, median of 5: %.2f s%n", wall[2]);

        Path trace = temp.resolve("trace.pcapng");
        Path capture = temp.resolve("capture.pcapng");
        JsonNode real;
        try (Namespaces network = Namespaces.create();
                Simulator router = Simulator.start(network, temp);
                Running sniffer = Command.of(
                                "sh", "-c", "exec dumpcap -q -i eth0 -f udp -w - >\"$0\"", capture.toString())
                        .behind(network.tester())
                        .start()) {
            sniffer.awaitText("Capturing on");
            try (Running tester = Command.busproof(
                            "run",
                            "--rig",
                            router.rigFile().toString(),
                            "--suite",
                            "knxip",
                            "--json",
                            "--pcap",
                            trace.toString())
                    .behind(network.tester())
                    .start()) {
                tester.handle().onExit().join();
                real = tester.awaitEnd().json();
            }
        }
        assertThat(real.path("results"))
                .filteredOn(result -> !result.path("verdict").asText().equals("pass"))
                .isEmpty();
        DemandedWaits demanded = DemandedWaits.count();
        double waits = demanded.time().toMillis() / 1e3;
        double withRestarts = waits + demanded.restarts() * ROUTER_DOWN_SECONDS;
        System.out.printf(
                "real sockets: %.1f s; waits of the text and silence windows: %.1f s; ratio %.3f%n",
                seconds(real), waits, seconds(real) / waits);
        System.out.printf(
                "with the time that the router is down in %d restarts: %.1f s; ratio %.3f%n",
                demanded.restarts(), withRestarts, seconds(real) / withRestarts);
        printTimeStampErrors(trace, capture);
    }

    private static double seconds(JsonNode run) {
        return run.path("results").findValues("seconds").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }

    /** Pairs each datagram of the trace with the captured one that has the same ports and service and is nearest in time. */
    private static void printTimeStampErrors(Path trace, Path capture) {
        Map<String, List<BigDecimal>> captured = times(capture, "kip", "udp.srcport", "udp.dstport");
        // The tester's own multicast, as it comes back, is not on the wire a second time.
        Map<String, List<BigDecimal>> recorded = times(
                trace,
                "kip && !(frame.comment contains \"group port\" && exported_pdu.ipv4_src == " + Namespaces.TESTER + ")",
                "exported_pdu.src_port",
                "exported_pdu.dst_port");
        double[] errors = recorded.entrySet().stream()
                .filter(entry -> captured.containsKey(entry.getKey()))
                .flatMapToDouble(entry -> entry.getValue().stream()
                        .mapToDouble(time -> captured.get(entry.getKey()).stream()
                                .mapToDouble(other -> other.subtract(time).abs().doubleValue())
                                .min()
                                .orElseThrow()))
                .sorted()
                .toArray();
        System.out.printf(
                "time stamps against the capture, %d datagrams: p50 %.3f ms, p99 %.3f ms%n",
                errors.length, 1000 * errors[errors.length / 2], 1000 * errors[errors.length * 99 / 100]);
    }

    private static Map<String, List<BigDecimal>> times(
            Path file, String filter, String sourcePort, String destinationPort) {
        return Command.of(Tools.require("tshark").toString(), "-n", "-r", file.toString(), "-Y", filter, "-T", "fields")
                .with("-e", "frame.time_epoch", "-e", sourcePort, "-e", destinationPort, "-e", "knxip.service")
                .run()
                .out()
                .lines()
                .map(line -> line.split("\t", 2))
                .collect(Collectors.groupingBy(
                        cells -> cells[1], Collectors.mapping(cells -> new BigDecimal(cells[0]), Collectors.toList())));
    }
}
