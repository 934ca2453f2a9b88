package dev.busproof.orchestrator.runs;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LeaseTest {
    @Test
    void aSilentAgentLosesItsRunAndWhatItSendsLateIsKept() throws SQLException {
        try (var faithful = ScriptedAgent.online();
                var late = ScriptedAgent.online()) {
            ScriptedRun kept = faithful.run(FIRST);
            ScriptedRun lost = late.run(FIRST, SECOND, THIRD);
            lost.runCase(FIRST, Verdict.PASS);
            lost.startCase(SECOND);
            late.setSilent(true);

            RunView interrupted = ADMIN.awaitState(lost.id(), RunState.INTERRUPTED);
            assertThat(interrupted.reason()).contains(late.name(), "did not report");
            assertThat(interrupted.results())
                    .extracting(ResultView::verdict)
                    .containsExactly(Verdict.PASS, Verdict.ERROR, Verdict.NOT_RUN);
            assertThat(late.rigView().attention()).contains("in the middle of " + SECOND);
            assertThat(ADMIN.run(kept.id()).state()).isEqualTo(RunState.RUNNING);

            late.setSilent(false);
            late.awaitRig(RigState.RUNNING);
            ADMIN.delete("/rigs/" + late.rigView().id() + "/attention");
            UUID next = ADMIN.queue(late.rig(), FIRST).id();
            lost.endCase(SECOND, Verdict.FAIL);
            late.awaitIngested();
            assertThat(ADMIN.run(next).state()).isEqualTo(RunState.QUEUED);
            ADMIN.cancel(lost.id());
            late.awaitCommand(Command.CancelRun.class, lost.id());
            lost.end(Ending.CANCELLED);
            ADMIN.awaitState(next, RunState.RUNNING);

            RunView after = ADMIN.run(lost.id());
            assertThat(after.state()).isEqualTo(RunState.INTERRUPTED);
            assertThat(after.results())
                    .extracting(ResultView::verdict)
                    .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.NOT_RUN);
            assertThat(Sql.run(
                            "select verdict from result where run_id = ? and case_id = ? order by id",
                            lost.id(),
                            SECOND))
                    .containsExactly("ERROR", "FAIL");
        }
    }

    @Test
    void aStartThatIsNeverAcceptedIsRepeatedAndThenWithdrawn() {
        try (var deaf = ScriptedAgent.online()) {
            UUID run = ADMIN.queue(deaf.rig(), FIRST).id();

            RunView interrupted = ADMIN.awaitState(run, RunState.INTERRUPTED);

            assertThat(interrupted.reason()).contains("never accepted");
            assertThat(interrupted.results()).extracting(ResultView::verdict).containsExactly(Verdict.NOT_RUN);
            deaf.awaitCommand(Command.CancelRun.class, run);
            assertThat(deaf.commands(Command.StartRun.class, run)).hasSizeGreaterThan(1);
            deaf.awaitRig(RigState.FREE);
        }
    }
}
