package dev.busproof.orchestrator.ingest;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.RIG_TIME;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.CheckView;
import dev.busproof.orchestrator.runs.view.FindingView;
import dev.busproof.orchestrator.runs.view.MeasurementView;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.runs.view.StepView;
import dev.busproof.orchestrator.runs.view.VerdictCounts;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Check;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Finding;
import dev.busproof.protocol.Measurement;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import dev.busproof.protocol.Wire;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IngestTest {
    private ScriptedAgent agent;

    @BeforeEach
    void startAgent() {
        agent = ScriptedAgent.online();
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void aRunIsStoredWithItsStepsChecksAndFinding() {
        ScriptedRun script = agent.run(FIRST, SECOND);
        script.runCase(FIRST, Verdict.PASS);
        script.runCase(SECOND, Verdict.FAIL);
        RunView run = script.finish();

        assertThat(run.counts()).isEqualTo(new VerdictCounts(2, 1, 1, 0, 0, 0, 0));
        assertThat(run.softwareVersion()).isEqualTo("9.9.9");
        assertThat(run.queuedBy()).isEqualTo("admin");
        assertThat(run.rigSnapshot().device()).isEqualTo("192.0.2.7:3671");
        assertThat(run.lastTelegram()).isEqualTo(4);
        Map<String, Object> second = ADMIN.get("/runs/" + run.id()).path("results[1]");
        assertThat(second)
                .containsEntry("case", SECOND)
                .containsEntry("verdict", "fail")
                .containsEntry("reason", "Wrong status");

        RunCaseView failed = ADMIN.get("/runs/" + run.id() + "/cases", RunCaseList.class)
                .items()
                .get(1);
        var check = new CheckView("CONNECTIONSTATE_RESPONSE", "0x21", "0x00", false, 1L, "status");
        assertThat(failed.finding()).isEqualTo(new FindingView(1, check));
        assertThat(failed.steps())
                .extracting(StepView::title, StepView::problem, StepView::checks)
                .containsExactly(tuple("Send a heartbeat", "Wrong status", List.of(check)));
        assertThat(failed.measurements()).containsExactly(new MeasurementView("Delay", "12", "ms"));
    }

    @Test
    void repeatedEventsChangeNothing() throws SQLException {
        ScriptedRun script = agent.run(FIRST);
        script.runCase(FIRST, Verdict.PASS);
        script.sendAllAgain();
        RunView before = script.finish();
        script.sendAllAgain();
        agent.awaitIngested();

        assertThat(ADMIN.run(script.id())).isEqualTo(before);
        assertThat(Sql.run("select number from telegram where run_id = ? order by 1", script.id()))
                .containsExactly("1", "2");
        assertThat(refusalsThatName(script.id())).isEmpty();
    }

    @Test
    void unreadableMessagesAreKeptAndBlockNothing() throws SQLException {
        ScriptedRun script = agent.run(FIRST);
        agent.send(("\0garbage " + script.id()).getBytes(StandardCharsets.UTF_8));
        agent.send(("{\"version\": 99, \"run\": \"" + script.id() + "\"}").getBytes(StandardCharsets.UTF_8));
        agent.send((script.id() + " ".repeat(Wire.MAX_BYTES)).getBytes(StandardCharsets.UTF_8));
        agent.send((byte[]) null);
        script.runCase(FIRST, Verdict.PASS);

        assertThat(script.finish().counts().pass()).isEqualTo(1);
        assertThat(refusalsThatName(script.id()))
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("cannot be read"),
                        reason -> assertThat(reason).contains("version 99"),
                        reason -> assertThat(reason).contains("the limit is"));
    }

    @Test
    void aRunWithRefusedEventsDoesNotCountAsFinished() throws SQLException {
        ScriptedRun script = agent.run(FIRST, SECOND);
        script.runCase(FIRST, Verdict.PASS);
        script.telegrams(1, "knxip", "not hex");
        script.send(new Progress.CaseStarted("knxip/0.0", RIG_TIME));
        script.send(new Progress.CaseEnded(SECOND, Verdict.PASS, "", null, List.of(), null, Instant.MAX));
        script.send(new Progress.CaseStarted(SECOND, Instant.parse("+300000-01-01T00:00:00Z")));
        script.send(new Progress.CaseEnded(FIRST, Verdict.FAIL, "A second verdict", null, List.of(), null, RIG_TIME));
        script.end(Ending.FINISHED);

        RunView run = ADMIN.awaitState(script.id(), RunState.INTERRUPTED);
        assertThat(run.reason()).contains("incomplete: 5 of");
        assertThat(run.results()).extracting(ResultView::verdict).containsExactly(Verdict.PASS, Verdict.NOT_RUN);
        assertThat(refusalsThatName(script.id())).hasSize(5);
    }

    @Test
    void noTextCostsAVerdict() {
        String sent = "Router\0\0 \\u0000 \\\0 <b>'; -- \"Süd\"\r\n\uD83D\uDCA1";
        String shown = "Router␀␀ \\u0000 \\␀ <b>'; -- \"Süd\"\r\n\uD83D\uDCA1";
        var check = new Check("Friendly name", "Router", sent, false, null, null);
        ScriptedRun script = agent.run(FIRST, SECOND);
        script.send(new Progress.StepStarted(FIRST, 1, Phase.TEST, sent, RIG_TIME));
        script.send(new Progress.StepEnded(FIRST, 1, List.of(check), sent, RIG_TIME));
        script.send(
                new Progress.CaseEnded(FIRST, Verdict.FAIL, sent, new Finding(1, check), List.of(), null, RIG_TIME));
        var halfAPair = new Measurement("Name", "a\uD83D", "");
        script.send(new Progress.CaseEnded(
                SECOND, Verdict.FAIL, halfAPair.value(), null, List.of(halfAPair), null, RIG_TIME));

        RunView run = script.finish();

        assertThat(run.counts().fail()).isEqualTo(2);
        assertThat(run.results().get(0).reason()).isEqualTo(shown);
        assertThat(run.results().get(0).finding().check().received()).isEqualTo(shown);
    }

    @Test
    void theTopicSaysWhichLabSpoke() throws SQLException {
        ScriptedRun script = agent.run(FIRST);
        var pass = new Progress.CaseEnded(FIRST, Verdict.PASS, "", null, List.of(), null, RIG_TIME);
        try (var other = ScriptedAgent.online("south", Client.unique("rig"))) {
            other.send(new Event.RunEvent(agent.name(), script.id(), 1, 2, Instant.now(), pass));
            other.awaitIngested();
        }
        agent.send(new Event.RunEvent("another-agent", script.id(), 1, 2, Instant.now(), pass));
        agent.awaitIngested();

        assertThat(ADMIN.run(script.id()).results()).isEmpty();
        assertThat(refusalsThatName(script.id()))
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("The lab south has no run"),
                        reason -> assertThat(reason).contains("not given to the agent another-agent"));
    }

    @Test
    void aCaseThatAFinishedRunLeftOutIsAnError() {
        ScriptedRun script = agent.run(FIRST, SECOND);
        script.runCase(FIRST, Verdict.PASS);

        assertThat(script.finish().results())
                .extracting(ResultView::verdict)
                .containsExactly(Verdict.PASS, Verdict.ERROR);
    }

    @Test
    void aStatusThatNeverFitsIsKeptOnce() throws SQLException {
        UUID marker = UUID.randomUUID();
        for (int i = 0; i < 3; i++) {
            agent.send(new Event.AgentStatus(
                    "bad name " + marker, Instant.now(), "test", "none", false, List.of(), List.of()));
        }
        agent.awaitIngested();

        assertThat(refusalsThatName(marker)).singleElement().asString().contains("does not match");
    }

    @Test
    void theDatabaseRefusesToChangeEvidence() {
        ScriptedRun script = agent.run(FIRST);
        script.runCase(FIRST, Verdict.FAIL);
        script.finish();

        for (String change : List.of(
                "update result set verdict = 'PASS'",
                "delete from result",
                "truncate result",
                "update telegram set octets = ''",
                "delete from telegram",
                "update step set checks = '[]'",
                "delete from step")) {
            assertThatThrownBy(() -> Sql.run(change)).as(change).hasMessageContaining("append-only");
        }
    }

    private static List<String> refusalsThatName(UUID id) throws SQLException {
        return Sql.run(
                "select reason from refused_message where position(convert_to(?, 'UTF8') in payload) > 0 order by id",
                id.toString());
    }
}
