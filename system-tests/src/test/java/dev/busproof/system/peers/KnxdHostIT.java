package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** knxd is the host of the EMI suite's serial reference devices, and takes them for its bus interface. */
class KnxdHostIT {
    private static final Pattern DEVICE = Pattern.compile("(?m)^device: \\{ft12: (/dev/pts/\\d+)");
    private static final String BUS_PORT = "3700";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"emi-serial, ft12", "cemi-serial, ft12cemi"})
    @Execution(ExecutionMode.CONCURRENT)
    void aGroupFramePassesTheDeviceEachWay(String device, String driver) throws IOException {
        Tools.require("knxd");
        try (Namespaces network = Namespaces.create();
                Running simulation = Command.busproof("simulate", device, "--bus-port", BUS_PORT)
                        .behind(network.tester())
                        .start()) {
            simulation.awaitText("declaration:");
            Matcher terminal = DEVICE.matcher(simulation.out());
            assertThat(terminal.find()).as(simulation.out()).isTrue();

            try (Running knxd = KnxdOnTerminal.command(folder, "1.1.10", driver, terminal.group(1))
                    .behind(network.device())
                    .start()) {
                knxd.awaitText("all drivers up");
                Outcome client = JavaProgram.of(GroupExchange.class.getName())
                        .with(BUS_PORT)
                        .behind(network.tester())
                        .run();

                // knxd takes one off each hop count.
                assertThat(client.out().lines())
                        .as(client.err() + knxd.out() + knxd.err())
                        .containsExactly("host to line 1.1.10 hops 5", "line to host 1.1.2 hops 5");
            }
        }
    }
}
