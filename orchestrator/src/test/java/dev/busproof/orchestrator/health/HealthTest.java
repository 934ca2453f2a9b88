package dev.busproof.orchestrator.health;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.orchestrator.rigs.CheckCause;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HealthTest {
    private static final String SILENT = "The device does not answer.";

    @Test
    void aRigGetsNoWorkBeforeItHasPassedACheckAndAnUnansweredCheckIsAskedForAgain() {
        try (var agent = ScriptedAgent.checkingHealth()) {
            UUID run = ADMIN.queue(agent.rig(), FIRST).id();
            Client.eventually(() -> assertThat(agent.checks()).hasSizeGreaterThan(1));
            assertThat(agent.checks()).containsOnly(agent.checks().get(0));
            assertThat(ADMIN.run(run).reason()).contains("health is checked first", "came online");

            agent.answerCheck(SILENT);
            agent.awaitRig(RigState.NEEDS_ATTENTION);
            ADMIN.delete(path(agent) + "/attention");
            agent.awaitIngested();
            assertThat(ADMIN.run(run).state()).isEqualTo(RunState.QUEUED);
            assertThat(ADMIN.run(run).reason()).contains("failed its health check", SILENT);

            request(agent);
            agent.answerCheck(null);
            ADMIN.awaitState(run, RunState.RUNNING);
            assertThat(history(agent)).extracting(HealthCheckView::problem).containsExactly(null, SILENT);
        }
    }

    @Test
    void anErrorLeadsToACheckAfterItsRunAndBeforeTheNext() {
        try (var agent = healthy()) {
            ScriptedRun first = agent.run(FIRST, SECOND);
            UUID next = ADMIN.queue(agent.rig(), FIRST).id();
            first.runCase(FIRST, Verdict.ERROR);
            first.runCase(SECOND, Verdict.PASS);
            agent.awaitIngested();
            assertThat(Set.copyOf(agent.checks())).as("checks during the run").hasSize(1);

            first.finish();
            agent.awaitIngested();
            assertThat(ADMIN.run(next).state()).isEqualTo(RunState.QUEUED);
            agent.answerCheck(null);

            ADMIN.awaitState(next, RunState.RUNNING);
            assertThat(history(agent).get(0).cause()).isEqualTo(CheckCause.OPEN_VERDICT);
        }
    }

    @Test
    void aSickRigIsCheckedAgainSoonerThanAHealthyOne() throws SQLException {
        try (var agent = healthy()) {
            age(agent, "5 minutes");
            agent.awaitNextStatus();
            assertThat(agent.rigView().health().due()).isNull();

            age(agent, "16 minutes");
            agent.answerCheck(SILENT);
            agent.awaitRig(RigState.NEEDS_ATTENTION);
            age(agent, "5 minutes");
            agent.answerCheck(null);

            agent.awaitRig(RigState.FREE);
            assertThat(history(agent))
                    .extracting(HealthCheckView::cause)
                    .containsExactly(CheckCause.SCHEDULE, CheckCause.SCHEDULE, CheckCause.CAME_ONLINE);
        }
    }

    @Test
    void anAgentThatWasRestartedHasItsRigCheckedAgain() {
        try (var agent = healthy()) {
            agent.forgetHealth();

            agent.answerCheck(SILENT);

            agent.awaitRig(RigState.NEEDS_ATTENTION);
            assertThat(history(agent).get(0).cause()).isEqualTo(CheckCause.CAME_ONLINE);
        }
    }

    @Test
    void aBookedRigSaysWhoHasItAndIsLeftAloneByTheSchedule() throws SQLException {
        try (var agent = healthy()) {
            hold(agent, "booking");
            agent.awaitRig(RigState.BOOKED);
            age(agent, "16 minutes");
            agent.awaitNextStatus();

            assertThat(agent.rigView().hold().holder()).isEqualTo("admin");
            assertThat(agent.rigView().health().due()).isNull();
        }
    }

    @Test
    void aRigInMaintenanceIsCheckedOnlyOnRequestAndAfterwards() {
        try (var agent = healthy()) {
            String block = hold(agent, "maintenance");
            agent.awaitRig(RigState.IN_MAINTENANCE);
            agent.awaitNextStatus();
            assertThat(agent.rigView().health().due()).isEqualTo(CheckCause.MAINTENANCE);
            assertThat(Set.copyOf(agent.checks())).hasSize(1);

            request(agent);
            agent.answerCheck(null);
            agent.awaitNextStatus();
            agent.awaitNextStatus();
            ADMIN.delete("/bookings/" + block);
            agent.answerCheck(null);

            Client.eventually(() -> assertThat(history(agent))
                    .extracting(HealthCheckView::cause)
                    .containsExactly(CheckCause.MAINTENANCE, CheckCause.REQUEST, CheckCause.CAME_ONLINE));
        }
    }

    @Test
    void anAgentWithoutChecksCannotBeAskedForOne() {
        try (var agent = ScriptedAgent.online()) {
            assertThat(Client.problem(ADMIN.post(path(agent) + "/health-checks", ""), 409))
                    .contains("without health checks");
        }
    }

    private static ScriptedAgent healthy() {
        var agent = ScriptedAgent.checkingHealth();
        agent.answerCheck(null);
        Client.eventually(() -> assertThat(history(agent)).hasSize(1));
        return agent;
    }

    private static String hold(ScriptedAgent agent, String kind) {
        Instant from = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        var request = Map.of(
                "rig",
                agent.rig(),
                "kind",
                kind,
                "from",
                from.toString(),
                "to",
                from.plusSeconds(3600).toString());
        return Client.body(ADMIN.post("/bookings", request), 201, JsonNode.class)
                .path("id")
                .asText();
    }

    private static void age(ScriptedAgent agent, String by) throws SQLException {
        Sql.run(
                "update rig set health_checked_at = now() - ?::interval where id = ?",
                by,
                agent.rigView().id());
    }

    private static void request(ScriptedAgent agent) {
        assertThat(ADMIN.post(path(agent) + "/health-checks", "").statusCode()).isEqualTo(200);
    }

    private static List<HealthCheckView> history(ScriptedAgent agent) {
        return ADMIN.get(path(agent) + "/health-checks", HealthCheckList.class).items();
    }

    private static String path(ScriptedAgent agent) {
        return "/rigs/" + agent.rigView().id();
    }
}
