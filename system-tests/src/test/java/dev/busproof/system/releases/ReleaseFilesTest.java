package dev.busproof.system.releases;

import static dev.busproof.system.releases.Release.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.agent.spool.AttemptLog;
import dev.busproof.agent.spool.Batch;
import dev.busproof.agent.spool.Spool;
import dev.busproof.bundle.BundleVerifier;
import dev.busproof.bundle.Keys;
import dev.busproof.bundle.Verification;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files and messages of each release still open, and mean what they meant. */
class ReleaseFilesTest {

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void messagesAreReadWithoutLoss(Release release) throws Exception {
        for (String topic : List.of("commands", "events")) {
            List<String> messages = release.unzipped(topic + ".jsonl").lines().toList();
            assertThat(messages).isNotEmpty();
            for (String message : messages) {
                byte[] then = message.getBytes(UTF_8);
                byte[] now =
                        topic.equals("events") ? Wire.write(Wire.readEvent(then)) : Wire.write(Wire.readCommand(then));
                assertThat(Release.lost(topic, JSON.readTree(then), JSON.readTree(now)))
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theSpoolOfAKilledAgentIsDeliveredWhole(Release release, @TempDir Path temp) throws Exception {
        Path state = temp.resolve("state");
        List<String> spooled = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(release.file("state"))) {
            for (Path file : tree.toList()) {
                Files.copy(file, temp.resolve(release.folder().relativize(file)));
                if (file.getParent().endsWith("spool")) {
                    Files.readAllLines(file).stream()
                            .filter(line -> line.contains("{"))
                            .forEach(line -> spooled.add(line.substring(line.indexOf('{'))));
                }
            }
        }

        List<String> delivered = new ArrayList<>();
        try (Spool spool = Spool.open(state, "north", "pc-1")) {
            while (!spool.undelivered().isEmpty()) {
                AttemptLog log = spool.undelivered().get(0);
                Batch batch = log.next(Wire.MAX_BYTES).orElseThrow();
                batch.messages().forEach(message -> delivered.add(new String(message, UTF_8)));
                spool.acknowledge(log, batch);
            }
        }

        assertThat(spooled).isNotEmpty();
        assertThat(delivered).startsWith(spooled.toArray(String[]::new));
        var last = (Event.RunEvent)
                Wire.readEvent(delivered.get(delivered.size() - 1).getBytes(UTF_8));
        assertThat(last.sequence()).isEqualTo(delivered.size());
        assertThat(((Progress.RunEnded) last.progress()).ending()).isEqualTo(Ending.INTERRUPTED);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void rigFilesLoad(Release release) throws Exception {
        for (String name : List.of("router", "coupler")) {
            RigDescription rig =
                    RigFile.load(release.file("rigs/" + name + ".yaml")).description();
            assertThat(rig.name()).isEqualTo(name);
            assertThat(rig.simulated()).isTrue();
        }
        RigDescription bench = RigFile.load(release.file("rigs/bench.yaml")).description();
        assertThat(bench.device()).isEqualTo("Router, sample 2 at 127.0.0.1:3671");
        assertThat(bench.simulated()).isFalse();
        assertThat(bench.isolated()).isTrue();
        assertThat(bench.inventory()).containsExactly("Choke-3");
        assertThat(bench.declaration()).containsEntry("knxip.tunnelling", "true");
        assertThat(bench.parameters()).containsEntry("restart-timeout", "60s");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theBundleVerifies(Release release) throws Exception {
        Verification verification = BundleVerifier.verify(
                release.file("bundle.zip"), Keys.fromPem(Files.readString(release.file("signing-key.pem"))));

        assertThat(verification.differences()).isEmpty();
        assertThat(verification.manifest()).isNotNull();
    }
}
