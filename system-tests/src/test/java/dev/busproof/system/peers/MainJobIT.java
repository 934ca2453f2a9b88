package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.browser.Chromium;
import dev.busproof.system.browser.Dashboard;
import dev.busproof.system.browser.RunPage;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Stack;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job on real input. The whole platform and the browser live in the tester's namespace, beside the agent. */
class MainJobIT {
    @TempDir
    Path temp;

    @Test
    void aRunFromTheDashboardShowsKnxdsTelegramsLiveAndSurvivesARestart() throws IOException {
        Tools.require("knxd");
        Tools.require("chromium");
        try (Namespaces network = Namespaces.create();
                Running knxd = Peer.KNXD.start(network, temp);
                Stack stack = Stack.startBehind(network.tester(), "--no-demo");
                Chromium browser = Chromium.startBehind(network.tester())) {
            Dashboard dashboard = browser.signIn(stack.url(), "admin", stack.password());
            RunPage run;
            try (Running agent = startAgent(stack)) {
                // 4.2.10 listens for 10 s, which keeps the run going while the page is looked at.
                run = dashboard
                        .newRun()
                        .onRig("knxd")
                        .onlyClauses("3.2.1", "3.5.1", "4.2.1", "4.2.10")
                        .queue();
                run.trace().awaitMoreThan(8);
                assertThat(run.state().textContent()).isEqualTo("Running");
                run.awaitState("Finished");
            }
            String id = run.id();
            JsonNode stored = stack.api().get("/runs/" + id);
            run.trace().awaitSize(stored.path("lastTelegram").asInt());
            List<String> telegrams = run.trace().rows();
            assertThat(stored.path("simulated").asBoolean(true)).isFalse();
            assertThat(stored.path("results").findValuesAsText("verdict"))
                    .containsExactly("pass", "pass", "fail", "pass");
            assertThat(telegrams)
                    .anyMatch(row -> row.contains("SEARCH_RESPONSE 1.1.0 \"knxd\" at " + Namespaces.DEVICE));

            stack.restart();

            RunPage again = dashboard.openRun(id);
            again.trace().awaitSize(telegrams.size());
            assertThat(again.trace().rows()).isEqualTo(telegrams);
            assertThat(again.verdictOf("knxip/4.2.1").textContent()).isEqualTo("Fail");
            assertThat(stack.api().get("/runs/" + id).path("results")).isEqualTo(stored.path("results"));
        }
    }

    private Running startAgent(Stack stack) throws IOException {
        stack.api().post("/labs", "{\"id\": \"peers\", \"name\": \"Peers\"}");
        Path rig = Files.writeString(
                temp.resolve("knxd.yaml"), "name: knxd\ndevice: {address: " + Namespaces.DEVICE + "}\n");
        Running agent = stack.busproof("agent", "--lab", "peers", "--name", "bench", "--rig", rig.toString())
                .with("--state", temp.resolve("state").toString())
                .start();
        stack.api().awaitAnswer("/rigs", rigs -> rigs.findValuesAsText("name").contains("knxd"));
        return agent;
    }
}
