package dev.busproof.system.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void aStateFolderServesOneAgentUntilThatIsStopped() throws IOException {
        Command agent = agent(LAB, "single", "{device: ip-router}");
        try (Running first = agent.start()) {
            awaitOnline(first, "single");

            assertThat(agent.run().err()).contains("is in use by another agent").hasLineCount(1);
            first.signal("TERM");
            assertThat(first.awaitEnd().exitCode()).isZero();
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
}
