package dev.busproof.system.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.peers.Namespaces;
import dev.busproof.system.peers.Peer;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command multicasts, so it runs only in a network namespace, where knxd is the one device. */
@Tag("slow")
class DiscoverIT {
    @TempDir
    Path temp;

    @Test
    void itFindsKnxdAndDraftsARigFileThatRunsAndIsNeverOverwritten() throws IOException {
        Tools.require("knxd");
        Path file = temp.resolve("bench 1.yaml");
        try (Namespaces network = Namespaces.create()) {
            Command discover =
                    Command.busproof("discover", "--write", file.toString()).behind(network.tester());

            Outcome alone = discover.with("--wait", "0s").run();
            assertThat(alone.exitCode()).isEqualTo(3);
            assertThat(alone.out()).contains("KNXnet/IP devices: none", "USB interfaces", "Serial ports");
            assertThat(alone.err()).contains("no device answered");
            assertThat(file).doesNotExist();

            try (Running knxd = Peer.KNXD.start(network, temp)) {
                JsonNode found = discover.with("--json", "--wait", "2s").run().json();
                assertThat(found.path("devices").findValuesAsText("address"))
                        .containsExactly(Namespaces.DEVICE + ":3671");
                assertThat(found.at("/devices/0/name").asText()).isEqualTo("knxd");
                assertThat(found.path("notes")).isEmpty();
                assertThat(found.path("written").asText()).isEqualTo(file.toString());

                Outcome run = Command.busproof("run", "--rig", file.toString(), "--case", "knxip/3.2.2", "--json")
                        .behind(network.tester())
                        .run();
                assertThat(run.json().at("/results/0/verdict").asText())
                        .as(run.err())
                        .isEqualTo("pass");
            }

            Files.writeString(file, "edited");
            Outcome again = discover.run();
            assertThat(again.exitCode()).isEqualTo(2);
            assertThat(again.err()).contains("exists, and is left as it is");
            assertThat(file).hasContent("edited");
        }
    }
}
