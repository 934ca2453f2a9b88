package dev.busproof.system.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.peers.KnxdOnTerminal;
import dev.busproof.system.peers.Namespaces;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases run over the serial interfaces that {@code simulate --pty} serves: through our drivers, and through knxd's. */
class SerialBusIT {
    /** A connection to the device's own address, and a group frame each way. */
    private static final String CASES = "knxip/4.2.6,knxip/5.2.1,knxip/5.2.2";

    private static final Pattern BUS = Pattern.compile("(?m)^bus: .*?(/dev/pts/\\d+).*$");

    @TempDir
    Path temp;

    /** The runs mostly wait, so they share the time. */
    @Test
    void ourDriversAndKnxdReachTheLineThroughEachInterface() {
        Tools.require("knxd");
        Namespaces.create().close();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Void>> runs =
                Map.of("ft12-emi2", "ft12", "ft12-cemi", "ft12cemi", "tpuart", "tpuart").entrySet().stream()
                        .map(kind -> threads.submit(() -> test(kind.getKey(), kind.getValue())))
                        .toList();
        threads.shutdown();
        assertThat(runs).allSatisfy(run -> assertThat(run).succeedsWithin(Duration.ofMinutes(10)));
    }

    private Void test(String kind, String knxdDriver) throws IOException {
        Path folder = Files.createDirectory(temp.resolve(kind));
        try (Namespaces network = Namespaces.create();
                Running simulation = Command.busproof("simulate", "--port", "0", "--pty", kind)
                        .behind(network.tester())
                        .start()) {
            simulation.awaitText("declaration:");
            String rig = simulation.out();
            Matcher bus = BUS.matcher(rig);
            assertThat(bus.find()).as(rig).isTrue();
            String terminal = bus.group(1);
            assertThat(run(network, folder, rig)).hasSize(3).allMatch(result -> result.startsWith("pass"));

            try (Running knxd = KnxdOnTerminal.command(folder, "1.1.3", knxdDriver, terminal)
                    .behind(network.device())
                    .start()) {
                knxd.awaitText("all drivers up");
                List<String> results =
                        run(network, folder, bus.replaceFirst("bus: {tunnel: " + Namespaces.DEVICE + "}"));
                assertThat(results.get(0)).startsWith("pass");
                // knxd routes, and so takes one off each hop count. That must not be charged to the device.
                assertThat(results.subList(1, 3))
                        .allMatch(
                                result -> result.startsWith("inconclusive") && result.contains("seems to count hops"));
            }
            if (kind.equals("tpuart")) {
                assertThat(run(
                                network,
                                folder,
                                rig.replace(
                                        terminal, folder.resolve("unplugged").toString())))
                        .hasSize(3)
                        .allMatch(result -> result.startsWith("error") && result.contains("no serial port"));
            }
        }
        return null;
    }

    /** Each verdict with its reason. */
    private static List<String> run(Namespaces network, Path folder, String rig) throws IOException {
        Path file = Files.writeString(folder.resolve("rig.yaml"), rig);
        Outcome run = Command.busproof("run", "--rig", file.toString(), "--case", CASES, "--json")
                .with("--param", "silence-window=500ms")
                .behind(network.tester())
                .run();
        var results = new ArrayList<String>();
        run.json()
                .path("results")
                .forEach(result -> results.add(result.path("verdict").asText() + " "
                        + result.path("reason").asText()));
        return results;
    }
}
