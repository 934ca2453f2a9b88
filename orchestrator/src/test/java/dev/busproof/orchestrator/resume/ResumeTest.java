package dev.busproof.orchestrator.resume;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Resumption;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResumeTest {
    @Test
    void aFailStaysAndTheOpenCasesStartAfreshWithTheTraceCountingOn() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun first = agent.run(FIRST, SECOND, THIRD);
            first.runCase(FIRST, Verdict.FAIL);
            first.runCase(SECOND, Verdict.ERROR);
            interrupt(first);

            RunView resumed = Client.body(resume(first), 200, RunView.class);
            assertThat(resumed.attempt()).isEqualTo(2);
            assertThat(resumed.results()).extracting(ResultView::caseId).containsExactly(FIRST);
            assertThat(cases(first))
                    .extracting(planned -> planned.steps().size())
                    .containsExactly(1, 0, 0);
            assertThat(Client.problem(resume(first), 409)).contains("Only an interrupted run");

            ScriptedRun second = agent.accept(first.id(), 2);
            assertThat(second.command().cases()).containsExactly(SECOND, THIRD);
            assertThat(second.command().resumption())
                    .isEqualTo(new Resumption(agent.rigInfo().device(), 4));
            second.runCase(SECOND, Verdict.PASS);
            second.runCase(THIRD, Verdict.PASS);
            second.send(new Progress.CaseEnded(FIRST, Verdict.PASS, "", null, List.of(), null, ScriptedRun.RIG_TIME));
            agent.awaitIngested();

            assertThat(ADMIN.run(first.id()).results())
                    .extracting(ResultView::verdict)
                    .containsExactly(Verdict.FAIL, Verdict.PASS, Verdict.PASS);
            assertThat(ADMIN.run(first.id()).lastTelegram()).isEqualTo(8);
            assertThat(attempts(first).get(0).replaced())
                    .extracting(PastResultView::verdict)
                    .containsExactly(Verdict.ERROR, Verdict.NOT_RUN);
        }
    }

    @Test
    void lateEventsOfAnEarlierAttemptAreKeptOnceAndChangeNoResult() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun first = agent.run(FIRST, SECOND);
            first.runCase(FIRST, Verdict.PASS);
            agent.forget(first.id());
            ADMIN.awaitState(first.id(), RunState.INTERRUPTED);
            Client.eventually(() -> assertThat(resume(first).statusCode()).isEqualTo(200));
            assertThat(agent.awaitCommand(Command.CancelRun.class, first.id()).attempt())
                    .isEqualTo(1);
            ScriptedRun second = agent.accept(first.id(), 2);
            second.runCase(SECOND, Verdict.PASS);
            RunView finished = second.finish();

            first.runCase(SECOND, Verdict.FAIL);
            first.end(Ending.FINISHED);
            first.sendAllAgain();
            agent.awaitIngested();

            assertThat(ADMIN.run(first.id())).isEqualTo(finished);
            AttemptView earlier = attempts(first).get(0);
            assertThat(earlier.lateEvents()).isEqualTo(6);
            assertThat(earlier.lateResults()).containsExactly(new PastResultView(SECOND, Verdict.FAIL, "Wrong status"));
            assertThat(ADMIN.get("/runs/" + first.id() + "/attempts/1/late-events", LateEventList.class)
                            .items())
                    .anyMatch(event -> event.message().contains(ScriptedRun.OCTETS));
        }
    }

    @Test
    void aLateAgentIsWaitedForAndItsWholeRunCountsAndFreesTheRig() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            run.startCase(FIRST);
            agent.setSilent(true);
            ADMIN.awaitState(run.id(), RunState.INTERRUPTED);
            assertThat(Client.problem(resume(run), 409)).contains("may still hold verdicts");
            assertThat(agent.rigView().attention()).isNotNull();

            agent.setSilent(false);
            agent.awaitRig(RigState.RUNNING);
            assertThat(Client.problem(resume(run), 409)).contains("still works on this run");
            run.telegrams(1);
            run.endCase(FIRST, Verdict.FAIL);

            assertThat(run.finish().results()).extracting(ResultView::verdict).containsExactly(Verdict.FAIL);
            agent.awaitRig(RigState.FREE);
        }
    }

    @Test
    void aRunWithAGapInItsEvidenceCannotBeResumed() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST, SECOND);
            run.startCase(FIRST);
            run.telegrams(1, "knxip", "not hex");
            run.endCase(FIRST, Verdict.PASS);
            interrupt(run);

            assertThat(Client.problem(resume(run), 409)).contains("evidence could not be stored");
        }
    }

    @Test
    void aRunCannotBeResumedWithAnotherCatalogOrWithNothingOpen() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            run.runCase(FIRST, Verdict.INCONCLUSIVE);
            interrupt(run);
            assertThat(Client.problem(resume(run), 409)).contains("nothing is left");

            agent.setCatalogVersion("newer");
            agent.awaitNextStatus();
            assertThat(Client.problem(resume(run), 409)).contains("the agent now has newer");
        }
    }

    private static void interrupt(ScriptedRun run) {
        run.end(Ending.INTERRUPTED);
        ADMIN.awaitState(run.id(), RunState.INTERRUPTED);
    }

    private static Response resume(ScriptedRun run) {
        return ADMIN.post("/runs/" + run.id() + "/resume", "");
    }

    private static List<RunCaseView> cases(ScriptedRun run) {
        return ADMIN.get("/runs/" + run.id() + "/cases", RunCaseList.class).items();
    }

    private static List<AttemptView> attempts(ScriptedRun run) {
        return ADMIN.get("/runs/" + run.id() + "/attempts", AttemptList.class).items();
    }
}
