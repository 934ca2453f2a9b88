package dev.busproof.system.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way to install Busproof on one machine takes a run to its verdict. */
@Tag("slow")
class InstallIT {
    @TempDir
    Path temp;

    private final String port = Integer.toString(LoopbackPorts.free());

    private Command signedIn(Command command, Path data) throws IOException {
        return command.withVariable("BUSPROOF_URL", "http://127.0.0.1:" + port)
                .withVariable(
                        "BUSPROOF_TOKEN",
                        Files.readString(data.resolve("admin.token")).strip());
    }

    private static void assertPasses(Command busproof, String rig) {
        Outcome run = busproof.with("submit", "--rig", rig, "--case", "knxip/3.5.2", "--wait", "--json")
                .run();
        assertThat(run.json().at("/results/0/verdict").asText()).as("%s", run).isEqualTo("pass");
    }

    @Test
    void theArchivesNeedOnlyAJreAndTheAgentOfTheComposeFileComesOnline() throws IOException {
        Tools.require("curl");
        var unpacked = new Unpacked(temp);
        Command agent = unpacked.busproof("agent");
        Path data = temp.resolve("server archive/data");
        try (Running up = unpacked.busproof("server")
                .with("up", "--no-demo", "--port", port)
                .start()) {
            up.awaitText("Busproof is ready");
            Command script = signedIn(
                            new Command(
                                    List.of("sh", Checkout.root() + "/deploy/compose/first-agent.sh"),
                                    agent.environment()),
                            data)
                    .withVariable("PATH", temp.resolve("agent archive/bin") + ":" + System.getenv("PATH"))
                    .withVariable("BUSPROOF_HEAP", "128m")
                    .withVariable("STATE", temp.toString());
            assertThat(script.with("check").run().exitCode()).isNotZero();
            try (Running first = script.with("start").start()) {
                first.awaitText("is online");
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> script.with("check").run().exitCode() == 0);
                assertPasses(signedIn(agent, data), "first-router");
            }
        }
        assertThat(agent.with("up").run().err())
                .contains("needs the one for servers")
                .hasLineCount(1);
    }

    @Test
    void aCloneBuildsItselfAndRuns() throws IOException {
        Path clone = temp.resolve("clone");
        Unpacked.succeed(Command.of(
                Tools.require("git").toString(),
                "clone",
                "-q",
                Checkout.root().toUri().toString(),
                clone.toString()));
        Command busproof = Command.of(clone.resolve("busproof").toString());
        try (Running up = busproof.with("up", "--port", port).start()) {
            up.awaitText("Busproof is ready");
            assertPasses(signedIn(busproof, clone.resolve("data")), "demo-ip-router");
        }
    }
}
