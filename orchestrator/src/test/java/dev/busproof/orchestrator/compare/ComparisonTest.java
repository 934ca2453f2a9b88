package dev.busproof.orchestrator.compare;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.compare.ComparisonView.CaseOutcome;
import dev.busproof.orchestrator.compare.ComparisonView.ComparedCase;
import dev.busproof.orchestrator.compare.ComparisonView.SetupDifference;
import dev.busproof.orchestrator.compare.TestedFirmwareList.TestedFirmware;
import dev.busproof.orchestrator.compare.catalogs.CatalogComparison;
import dev.busproof.orchestrator.compare.catalogs.CatalogVersionList;
import dev.busproof.orchestrator.compare.traces.TraceComparison;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.PastRuns;
import dev.busproof.orchestrator.support.PastRuns.PastRun;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ComparisonTest {
    private static final String REFUSAL = "0610020800081521";
    private static final String RIG = "compared";

    private Instant clock = Instant.parse("2020-06-01T00:00:00Z");

    @Test
    void twoRunsDifferInSetUpVerdictAndOneTelegramFarIntoTheTrace() {
        try (var agent = ScriptedAgent.online()) {
            UUID left = run(agent, Map.of("seed", 1), ScriptedRun.OCTETS, Verdict.PASS);
            UUID right = run(
                    agent, Map.of("seed", 1, "declaration", Map.of("knxip.routing", "false")), REFUSAL, Verdict.FAIL);
            String pair = "left=" + left + "&right=" + right;

            ComparisonView view = ADMIN.get("/comparisons/runs?telegrams=tolerant&" + pair, ComparisonView.class);
            assertThat(view.setup())
                    .extracting(SetupDifference::group, SetupDifference::right)
                    .containsExactly(tuple("Declaration", "false"));
            assertThat(view.cases())
                    .extracting(
                            ComparedCase::caseId,
                            each -> each.left().verdict(),
                            each -> each.right().verdict(),
                            ComparedCase::telegrams)
                    .containsExactly(
                            tuple(FIRST, Verdict.PASS, Verdict.FAIL, Likeness.DIFFERENT),
                            tuple(SECOND, Verdict.PASS, Verdict.PASS, Likeness.NONE));

            TraceComparison traces = ADMIN.get(
                    "/comparisons/telegrams?telegrams=exact&case=" + FIRST + "&" + pair, TraceComparison.class);
            assertThat(traces.differences())
                    .extracting(each -> each.right().telegram())
                    .containsExactly(1L, 1201L);
            assertThat(traces.differences().get(0).fields())
                    .as("only a check differs")
                    .isEmpty();
            assertThat(traces.differences().get(1).fields())
                    .extracting(
                            field -> field.path(),
                            field -> field.right().value(),
                            field -> field.right().offset())
                    .containsExactly(tuple("status", "0x21 E_CONNECTION_ID", 7));
            assertThat(Client.problem(ADMIN.get("/comparisons/telegrams?case=" + THIRD + "&" + pair), 404))
                    .contains("does not hold");
        }
    }

    @Test
    void aFirmwareShowsItsLastJudgementOfEachCaseAndHidesNoEarlierFail() throws SQLException {
        PastRuns.addRig("north", RIG);
        List<DeclarationView> firmwares = PastRuns.twoFirmwares("north", Client.unique("serial"));
        add("north", firmwares.get(0), false, Map.of(FIRST, Verdict.FAIL, SECOND, Verdict.PASS));
        UUID again = add("north", firmwares.get(0), false, Map.of(FIRST, Verdict.PASS, SECOND, Verdict.NOT_RUN));
        add("north", firmwares.get(0), true, Map.of(FIRST, Verdict.FAIL));
        add("north", firmwares.get(1), false, Map.of(SECOND, Verdict.FAIL, THIRD, Verdict.PASS));
        // The result of an earlier run, which a late agent delivers last.
        clock = clock.minusSeconds(86_400);
        add("north", firmwares.get(1), false, Map.of(SECOND, Verdict.PASS));
        UUID device = firmwares.get(0).device();
        String path = "/comparisons/firmwares?leftDevice=" + device + "&leftFirmware=1.0&rightDevice=" + device
                + "&rightFirmware=2.0+%26+%CE%B2";

        ComparisonView view = ADMIN.get(path, ComparisonView.class);

        assertThat(view.left().runs()).isEqualTo(2);
        assertThat(view.setup()).containsExactly(new SetupDifference("Device", "Firmware", "1.0", "2.0 & β"));
        assertThat(view.cases()).extracting(ComparedCase::caseId).containsExactly(FIRST, SECOND, THIRD);
        assertThat(view.cases().get(0).left())
                .extracting(CaseOutcome::run, CaseOutcome::verdict, CaseOutcome::passes, CaseOutcome::fails)
                .containsExactly(again, Verdict.PASS, 1L, 1L);
        assertThat(view.cases().get(0).right()).isNull();
        assertThat(view.cases().get(1).left().verdict()).isEqualTo(Verdict.PASS);
        assertThat(view.cases().get(1).right().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Client.problem(ADMIN.get(path + "&simulated=true"), 404)).contains("No simulated run has tested");
    }

    @Test
    void theBodyFindsADeviceInTwoLabsAndALabOnlyItsOwnRuns() throws SQLException {
        String serial = Client.unique("serial");
        List<UUID> devices = new ArrayList<>();
        for (String lab : List.of("north", "south")) {
            PastRuns.addRig(lab, RIG);
            DeclarationView declared = PastRuns.twoFirmwares(
                            lab, lab.equals("north") ? serial : serial.toUpperCase(Locale.ROOT))
                    .get(0);
            add(lab, declared, false, Map.of(FIRST, Verdict.PASS));
            devices.add(declared.device());
        }
        String choices = "/comparisons/tested-firmwares?device=" + devices.get(0);
        String labs = "/comparisons/firmwares?leftFirmware=1.0&rightFirmware=1.0&leftDevice=" + devices.get(0)
                + "&rightDevice=" + devices.get(1);

        assertThat(ADMIN.get(choices, TestedFirmwareList.class).items())
                .extracting(TestedFirmware::lab)
                .containsExactly("south", "north");
        assertThat(ADMIN.get(labs, ComparisonView.class).setup())
                .contains(new SetupDifference("Rig", "Lab", "north", "south"));
        Client engineer = Client.engineerOf("north");
        assertThat(engineer.get(choices, TestedFirmwareList.class).items())
                .extracting(TestedFirmware::lab)
                .containsExactly("north");
        Client.problem(engineer.get(labs), 404);
    }

    @Test
    void aStoredCatalogIsComparedWithTheCurrentOne() throws SQLException {
        String current = Catalog.standard().version();
        String older = Client.unique("older");
        Sql.run("""
                insert into catalog_version
                select ?, jsonb_set(jsonb_set(content, '{cases,0,title}', '"Before"'), '{version}', to_jsonb(?::text)), '2020-01-01Z'
                from catalog_version where version = ?
                """, older, older, current);

        assertThat(ADMIN.get("/comparisons/catalog-versions", CatalogVersionList.class)
                        .items())
                .extracting(each -> each.version(), each -> each.current())
                .containsSubsequence(tuple(current, true), tuple(older, false));
        assertThat(ADMIN.get("/comparisons/catalogs?left=" + older + "&right=" + current, CatalogComparison.class)
                        .changes())
                .flatMap(change -> change.fields())
                .extracting(field -> field.path(), field -> field.left())
                .containsExactly(tuple(List.of("title"), "Before"));
        Client.problem(ADMIN.get("/comparisons/catalogs?left=none&right=" + current), 404);
        Client.problem(ADMIN.get("/comparisons/catalogs?left=" + current), 400);
    }

    private UUID add(String lab, DeclarationView declared, boolean simulated, Map<String, Verdict> verdicts)
            throws SQLException {
        clock = clock.plusSeconds(3600);
        return PastRuns.add(new PastRun(lab, RIG, declared, simulated, clock, 0, verdicts));
    }

    private static UUID run(ScriptedAgent agent, Map<String, Object> options, String lastOctets, Verdict verdict) {
        var request = new HashMap<>(options);
        request.putAll(Map.of("rig", agent.rig(), "cases", List.of(FIRST, SECOND)));
        ScriptedRun run = agent.accept(
                Client.body(ADMIN.post("/runs", request), 201, RunView.class).id());
        run.startCase(FIRST);
        run.telegrams(1200);
        run.telegrams(1, "knxip", lastOctets);
        run.endCase(FIRST, verdict);
        run.passCaseIn(SECOND, Duration.ZERO);
        return run.finish().id();
    }
}
