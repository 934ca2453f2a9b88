package dev.busproof.orchestrator.rigs;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RigsTest {
    @Inject
    Rigs rigs;

    @Test
    void aRigWhoseCleanUpFailedGetsNoWorkUntilItIsCleared() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun first = agent.run(FIRST);
            UUID next = ADMIN.queue(agent.rig(), FIRST).id();
            first.send(new Progress.CaseEnded(
                    FIRST, Verdict.ERROR, "Lost", null, List.of(), "Still in programming mode", ScriptedRun.RIG_TIME));
            first.finish();
            agent.awaitIngested();

            assertThat(agent.rigView().state()).isEqualTo(RigState.NEEDS_ATTENTION);
            assertThat(ADMIN.run(next).reason()).contains("needs attention", "Still in programming mode");

            ADMIN.delete("/rigs/" + agent.rigView().id() + "/attention");
            ADMIN.awaitState(next, RunState.RUNNING);
        }
    }

    @Test
    void aStoppedAgentsRigGetsNoWorkUntilItIsBack() {
        try (var agent = ScriptedAgent.online()) {
            agent.stop();
            agent.awaitRig(RigState.OFFLINE);

            RunView run = ADMIN.queue(agent.rig(), FIRST);
            assertThat(run.state()).isEqualTo(RunState.QUEUED);
            assertThat(run.reason()).contains("offline", "was stopped");

            agent.setSilent(false);
            agent.awaitCommand(Command.StartRun.class, run.id());
        }
    }

    @Test
    void aBareNameWorksWhereverItIsUnambiguous() {
        String name = Client.unique("twin");
        try (var north = ScriptedAgent.online("north", name);
                var south = ScriptedAgent.online("south", name)) {
            assertThat(Client.problem(ADMIN.post("/runs", Map.of("rig", name)), 400))
                    .contains("north/" + name, "south/" + name);
            assertThat(ADMIN.queue("south/" + name, FIRST).lab()).isEqualTo("south");
            assertThat(Client.engineerOf("north").queue(name, FIRST).lab()).isEqualTo("north");
        }
    }

    @Test
    void aRigThatTwoAgentsAnnounceNeedsAttention() {
        try (var first = ScriptedAgent.online();
                var second = ScriptedAgent.online(ScriptedAgent.LAB, first.rig())) {
            first.awaitRig(RigState.NEEDS_ATTENTION);

            assertThat(first.rigView().agent()).isEqualTo(first.name());
            assertThat(first.rigView().reason()).contains(second.name());
        }
    }

    @Test
    void readinessCanWaitForARigToReport() {
        String name = Client.unique("awaited");
        var check = new AwaitedRigs(rigs, Optional.of(List.of("north/" + name)));
        assertThat(check.call().getStatus().name()).isEqualTo("DOWN");

        try (var agent = ScriptedAgent.online("north", name)) {
            assertThat(check.call().getStatus().name()).isEqualTo("UP");
        }
    }
}
