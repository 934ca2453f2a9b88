package dev.busproof.orchestrator.runs;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.overview.Overview;
import dev.busproof.orchestrator.rigs.RigState;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.view.ResultView;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunSummary;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.runs.view.VerdictCounts;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Verdict;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueTest {
    @Inject
    Runs runs;

    @Inject
    Rigs rigs;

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
    void theAgentIsSentWhatWasAskedFor() {
        Catalog catalog = Catalog.standard();
        var parameter = catalog.parameters().descriptions().get(0);
        var item = catalog.declaration().descriptions().get(0);
        var parameters = Map.of(parameter.name(), parameter.defaultValue());
        var declaration = Map.of(item.name(), item.defaultValue());
        var request = new RunRequest(
                agent.rig(),
                "knxip",
                List.of(SECOND, "3.5.1"),
                parameters,
                declaration,
                RunRequest.MAX_SEED,
                null,
                null,
                null,
                null);
        UUID run = Client.body(ADMIN.post("/runs", request), 201, RunView.class).id();

        assertThat(agent.awaitCommand(Command.StartRun.class, run))
                .isEqualTo(new Command.StartRun(
                        agent.name(),
                        run,
                        1,
                        agent.rig(),
                        catalog.version(),
                        List.of(SECOND, FIRST),
                        parameters,
                        declaration,
                        RunRequest.MAX_SEED,
                        null,
                        600));
    }

    @Test
    void aCaseThatIsNamedTwiceRunsOnce() {
        assertThat(agent.run(FIRST, SECOND, FIRST).command().cases()).containsExactly(FIRST, SECOND);
    }

    @Test
    void runsOnOneRigTakeTurnsInOrder() {
        ScriptedRun first = agent.run(FIRST);
        RunView second = ADMIN.queue(agent.rig(), FIRST);
        RunView third = ADMIN.queue(agent.rig(), FIRST);

        assertThat(second.reason()).contains("busy", "is next");
        assertThat(third.reason()).contains("number 2 in the queue");
        Overview overview = ADMIN.get("/overview", Overview.class);
        assertThat(overview.running()).extracting(RunSummary::id).contains(first.id());
        assertThat(overview.waiting()).extracting(RunSummary::id).containsSubsequence(second.id(), third.id());

        first.finish();
        agent.awaitCommand(Command.StartRun.class, second.id());
        assertThat(agent.rigView().run()).isEqualTo(second.id());
        assertThat(ADMIN.run(third.id()).state()).isEqualTo(RunState.QUEUED);
    }

    @Test
    void aRunThatStartsWhileItIsBeingShownHasAnExpectedEnd() {
        ScriptedRun first = agent.run(FIRST);
        UUID second = ADMIN.queue(agent.rig(), FIRST).id();

        QuarkusTransaction.requiringNew().run(() -> {
            Run shown = runs.findById(second);
            first.finish();
            agent.awaitCommand(Command.StartRun.class, second);

            assertThat(shown.state()).isEqualTo(RunState.QUEUED);
            assertThat(runs.expectedEndOn(rigs.findById(shown.rigId()))).isPresent();
        });
    }

    @Test
    void ofRacingRequestsOneRunsAndTheDatabaseAllowsNoSecond() throws Exception {
        ExecutorService users = Executors.newFixedThreadPool(8);
        List<RunState> states = new ArrayList<>();
        for (var answer :
                users.invokeAll(Collections.<Callable<RunView>>nCopies(8, () -> ADMIN.queue(agent.rig(), FIRST)))) {
            states.add(answer.get().state());
        }
        users.shutdown();

        assertThat(states).containsOnlyOnce(RunState.RUNNING);
        assertThatThrownBy(() -> Sql.run(
                        "update run set state = 'RUNNING', lease_expires_at = now() where rig_name = ?", agent.rig()))
                .hasMessageContaining("one_running_run_per_rig");
    }

    @Test
    void theCasesOfARunCancelledInTheQueueAreNotRun() {
        ScriptedRun first = agent.run(FIRST);
        RunView cancelled = ADMIN.cancel(ADMIN.queue(agent.rig(), FIRST, SECOND).id());

        assertThat(cancelled.state()).isEqualTo(RunState.CANCELLED);
        assertThat(cancelled.results())
                .extracting(ResultView::verdict)
                .containsExactly(Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(agent.rigView().run()).isEqualTo(first.id());
    }

    @Test
    void aCancelledRunHoldsItsRigUntilTheAgentHasCleanedUp() {
        ScriptedRun run = agent.run(FIRST, SECOND);
        run.runCase(FIRST, Verdict.PASS);

        assertThat(ADMIN.cancel(run.id()).cancelRequested()).isTrue();
        agent.awaitCommand(Command.CancelRun.class, run.id());
        assertThat(ADMIN.cancel(run.id()).state()).isEqualTo(RunState.RUNNING);
        run.end(Ending.CANCELLED);

        assertThat(ADMIN.awaitState(run.id(), RunState.CANCELLED).results())
                .extracting(ResultView::verdict)
                .containsExactly(Verdict.PASS, Verdict.NOT_RUN);
        assertThat(ADMIN.run(run.id()).reason()).isEqualTo("Cancelled by admin.");
        agent.awaitRig(RigState.FREE);
    }

    @Test
    void aRunWaitsForAnAgentWithItsCatalog() {
        agent.setCatalogVersion("another");
        Client.eventually(() -> assertThat(agent.rigView().catalogVersion()).isEqualTo("another"));

        RunView run = ADMIN.queue(agent.rig(), FIRST);
        assertThat(run.reason()).contains("needs catalog", "has another");

        agent.setCatalogVersion(run.catalogVersion());
        ADMIN.awaitState(run.id(), RunState.RUNNING);
    }

    @Test
    void theListIsFilteredAndPaged() {
        UUID failed = finished(Verdict.FAIL);
        UUID passed = finished(Verdict.PASS);
        UUID running = agent.run(SECOND).id();

        assertThat(list("")).containsExactly(running, passed, failed);
        assertThat(list("&offset=1&limit=1")).containsExactly(passed);
        assertThat(list("&state=running&simulated=false")).containsExactly(running);
        assertThat(list("&verdict=fail")).containsExactly(failed);
        assertThat(list("&case=" + SECOND)).containsExactly(running);
        assertThat(list("&verdict=pass&case=" + FIRST)).containsExactly(passed);
        assertThat(list("&simulated=true")).isEmpty();
        RunPage page = ADMIN.get("/runs?offset=2&rig=" + agent.rig(), RunPage.class);
        assertThat(page.total()).isEqualTo(3);
        assertThat(page.items().get(0).counts()).isEqualTo(new VerdictCounts(1, 0, 1, 0, 0, 0, 0));
        assertThat(ADMIN.get("/overview", Overview.class).failed())
                .extracting(RunSummary::id)
                .contains(failed)
                .doesNotContain(passed);
    }

    private UUID finished(Verdict verdict) {
        ScriptedRun run = agent.run(FIRST);
        run.runCase(FIRST, verdict);
        return run.finish().id();
    }

    private List<UUID> list(String query) {
        return ADMIN.get("/runs?rig=" + agent.rig() + query, RunPage.class).items().stream()
                .map(RunSummary::id)
                .toList();
    }

    @Test
    void aRunThatChoosesNothingHasTheCasesForTheDeclaredKindOfDevice() {
        try (var agent = ScriptedAgent.online()) {
            Map<String, String> request = Map.of("rig", agent.rig());
            ScriptedRun byDefault = agent.accept(Client.body(ADMIN.post("/runs", request), 201, RunView.class)
                    .id());
            byDefault.finish();
            agent.equip("two-lines", "line-monitor");
            agent.declare(Map.of("knxip.device", "false", "couplers.tp1-coupler", "true"));
            ScriptedRun onCoupler = agent.accept(Client.body(ADMIN.post("/runs", request), 201, RunView.class)
                    .id());
            onCoupler.finish();

            assertThat(byDefault.command().cases()).isNotEmpty().allMatch(id -> id.startsWith("knxip/"));
            assertThat(onCoupler.command().cases())
                    .isNotEmpty()
                    .allMatch(id -> id.matches("couplers/4\\..*|tp1/2\\.(4\\.2-segment|10).*"));
            assertThat(ADMIN.get("/free-slots?rig=" + agent.rig()).<Integer>path("items[0].cases"))
                    .isEqualTo(onCoupler.command().cases().size());
            agent.declare(Map.of("knxip.device", "false"));
            assertThat(Client.problem(ADMIN.post("/runs", request), 400)).startsWith("No case runs by default");
        }
    }
}
