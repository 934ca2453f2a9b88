package dev.busproof.system.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** {@code busproof agent} as a process of its own, in a lab of its own. */
@ExtendWith(SharedStack.class)
class AgentIT {
    private static final String LAB = "agent-tests";

    private final Stack stack;

    @TempDir
    Path temp;

    AgentIT(Stack stack) {
        this.stack = stack;
    }

    @BeforeAll
    static void createLab(Stack stack) {
        stack.api().post("/labs", "{\"id\": \"" + LAB + "\", \"name\": \"Agent tests\"}");
    }

    @Test
    void afterKillingItFinishedCasesStayTheCutOneIsAnErrorAndTheRigWorksAgain() throws IOException {
        Command agent = agent(LAB, "killed", "{device: ip-router, pace: real-time}");
        String run;
        try (Running first = agent.start()) {
            awaitOnline(first, "killed");
            run = queue("killed", "[\"knxip/3.5.2\", \"knxip/3.5.3\", \"knxip/3.5.1\"]");
            stack.api()
                    .awaitAnswer(
                            "/runs/" + run + "/cases",
                            cases -> !cases.at("/items/1/steps").isEmpty());
            assertThat(agent.run().err()).contains("is in use by another agent").hasLineCount(1);
            first.signal("KILL");
        }

        try (Running second = agent.start()) {
            JsonNode ended = stack.api().awaitEnd(run);

            assertThat(ended.path("state").asText()).isEqualTo("interrupted");
            assertThat(ended.path("reason").asText()).isEqualTo("The agent ended unexpectedly.");
            assertThat(ended.path("results").findValuesAsText("verdict")).containsExactly("pass", "error", "not-run");
            assertThat(stack.api()
                            .awaitEnd(queue("killed", "[\"knxip/3.5.2\"]"))
                            .at("/results/0/verdict")
                            .asText())
                    .isEqualTo("pass");
            second.signal("TERM");
            assertThat(second.awaitEnd().exitCode()).isZero();
        }
    }

    @Test
    void aSpoolThatFillsUpEndsTheRunWithAnErrorAndTheReason() throws IOException {
        List<String> smallFiles = List.of(Tools.require("prlimit").toString(), "--fsize=30000");
        try (Running agent =
                agent(LAB, "full", "{device: ip-router}").behind(smallFiles).start()) {
            awaitOnline(agent, "full");

            JsonNode ended = stack.api().awaitEnd(queue("full", "[\"knxip/3\"]"));

            assertThat(ended.path("state").asText()).isEqualTo("interrupted");
            assertThat(ended.path("reason").asText()).startsWith("The agent's spool cannot be written");
            assertThat(ended.path("results").findValuesAsText("verdict"))
                    .startsWith("pass")
                    .containsOnlyOnce("error")
                    .endsWith("not-run");
        }
    }

    @Test
    void aFaultyDeviceMakesSubmitExitWithOneAndSayWhy() throws IOException {
        try (Running agent = agent(LAB, "faulty", "{device: ip-router, faults: [heartbeat-channel-not-checked]}")
                .start()) {
            awaitOnline(agent, "faulty");

            Outcome outcome = stack.busproof("submit", "--rig", "faulty", "--case", "knxip/3.5.2", "--wait")
                    .run();

            assertThat(outcome.out()).contains("fail", "E_CONNECTION_ID");
            assertThat(outcome.exitCode()).isEqualTo(1);
        }
    }

    @Test
    void anUnknownLabIsWrongUse() throws IOException {
        Outcome outcome = agent("nowhere", "lost", "{device: ip-router}").run();

        assertThat(outcome.err()).contains("nowhere").hasLineCount(1);
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    /** The agent and its one rig share the name. */
    private Command agent(String lab, String name, String virtual) throws IOException {
        Path rig = Files.writeString(temp.resolve("rig.yaml"), "name: " + name + "\nvirtual: " + virtual + "\n");
        return stack.busproof("agent", "--lab", lab, "--name", name, "--rig", rig.toString())
                .with("--state", temp.resolve("agent state").toString());
    }

    private void awaitOnline(Running agent, String rig) {
        agent.awaitText("is online");
        stack.api().awaitAnswer("/rigs", rigs -> rigs.findValuesAsText("name").contains(rig));
    }

    private String queue(String rig, String cases) {
        return stack.api()
                .post("/runs", "{\"rig\": \"" + rig + "\", \"cases\": " + cases + "}")
                .path("id")
                .asText();
    }
}
