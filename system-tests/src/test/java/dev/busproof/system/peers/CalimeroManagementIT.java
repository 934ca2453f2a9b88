package dev.busproof.system.peers;

import dev.busproof.catalog.Catalog;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cEMI management cases on calimero-server. */
class CalimeroManagementIT {
    private static final Path RIG = Path.of("src/test/resources/peers/calimero-emi.yaml");

    @TempDir
    Path temp;

    @Test
    void getsItsKnownVerdictsAndTsharkConfirmsEachFail() throws IOException {
        Tools.require("tshark");
        List<String> cases = Catalog.standard().select("emi", List.of("10.6", "10.7")).stream()
                .map(testCase -> testCase.id().toString())
                .toList();
        SocketRun run;
        try (Namespaces network = Namespaces.create();
                Running server = Peer.CALIMERO.start(network, temp)) {
            run = SocketRun.of(
                    network, temp, cases, "--rig", RIG.toAbsolutePath().toString());
        }

        run.confirm(KnownVerdict.of("calimero-emi", "emi"));
    }
}
