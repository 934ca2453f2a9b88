package dev.busproof.orchestrator.campaigns;

import static dev.busproof.orchestrator.campaigns.TestLab.entry;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CampaignsTest {
    private static final String ON_THE_BUS = "knxip/5.2.1";
    private static final String LAYERS = "knxip/5.1.5";
    private static final String MASTER_RESET = "knxip/7.5.9";

    private TestLab lab;
    private Map<String, Object> declared;
    private UUID device;

    @BeforeEach
    void putANewDeviceOnTheRig() {
        if (lab == null) {
            lab = new TestLab(ScriptedAgent.LAB);
            lab.agent.equip("ip", "bus", "discovery", "multicast");
        }
        declared = Specimens.declared();
        device = lab.newDevice(declared).id();
    }

    @AfterAll
    void stopTheAgent() {
        lab.close();
    }

    @Test
    void aFailFromBeforeTheCampaignCountsEvenIfItsRecordWasRenamed() {
        lab.run(FIRST, Verdict.FAIL);
        lab.revise(with("serial", Client.unique("scrap")));
        device = lab.newDevice(with("model", "ROUTER 1")).id();
        lab.run(FIRST, Verdict.PASS);

        CampaignCase first = entry(open(FIRST), FIRST);

        assertThat(first.standing()).isEqualTo(Standing.CONTESTED);
        assertThat(first.attempts()).extracting(CaseAttempt::verdict).containsExactly(Verdict.FAIL, Verdict.PASS);
    }

    @Test
    void onlyWorkOnTheFixedTermsCountsAndOtherWorkOnTheFirmwareStaysVisible() throws SQLException {
        UUID id = open(FIRST, SECOND, THIRD).id();
        lab.run(THIRD, Verdict.PASS);
        Sql.run(
                "insert into catalog_version select 'earlier', content, now() from catalog_version limit 1 on conflict do nothing");
        Sql.run("update run set catalog_version = 'earlier' where device_id = ?", device);
        lab.revise(with("firmwareVersion", "2.0"));
        lab.run(FIRST, Verdict.FAIL);
        assertThat(plan(id).obstacle()).contains("version 2", "the firmware is 2.0 instead of 1.0");
        lab.revise(with("declaration", Map.of("knxip.routing", "false")));
        lab.run(SECOND, Verdict.PASS);
        lab.revise(with("declaration", Map.of("knxip.routing", "true")));
        lab.run(FIRST, Verdict.PASS);

        CampaignView campaign = Campaigning.get(lab.engineer, id);

        assertThat(campaign.dossier().cases())
                .extracting(CampaignCase::standing)
                .containsExactly(Standing.PASSED, Standing.OPEN, Standing.OPEN);
        assertThat(entry(campaign, FIRST).attempts()).hasSize(1);
        assertThat(entry(campaign, SECOND).reason())
                .contains("does not count", "knxip.routing is false instead of true");
        assertThat(entry(campaign, THIRD).reason()).contains("does not count", "catalog earlier");
    }

    @Test
    void whatWeakensAPassIsFlaggedAndExcusesNoFail() {
        ScriptedRun overriding =
                lab.start(lab.engineer, Map.of("declaration", Map.of("knxip.routing", "no")), FIRST, SECOND);
        overriding.runCase(FIRST, Verdict.PASS);
        overriding.runCase(SECOND, Verdict.FAIL);
        overriding.finish();
        ScriptedRun lenient = lab.start(
                lab.engineer, Map.of("parameters", Map.of("later-editions", "true")), THIRD, LAYERS, ON_THE_BUS);
        Stream.of(THIRD, LAYERS, ON_THE_BUS).forEach(id -> lenient.runCase(id, Verdict.PASS));
        lenient.send(new Progress.Remark("The device contradicts its declaration."));
        lenient.finish();

        CampaignView campaign = open(FIRST, SECOND, THIRD, LAYERS, ON_THE_BUS);

        assertThat(campaign.dossier().cases())
                .extracting(
                        CampaignCase::standing,
                        entry -> entry.attempts().get(0).flags().stream()
                                .map(AttemptFlag::kind)
                                .toList())
                .containsExactly(
                        tuple(Standing.OPEN, List.of(FlagKind.DECLARATION)),
                        tuple(Standing.FAILED, List.of(FlagKind.DECLARATION)),
                        tuple(Standing.PASSED, List.of(FlagKind.REMARK)),
                        tuple(Standing.PASSED, List.of(FlagKind.PARAMETERS, FlagKind.LATER_EDITIONS, FlagKind.REMARK)),
                        tuple(Standing.OPEN, List.of(FlagKind.STAND_IN_BUS, FlagKind.REMARK)));
        assertThat(campaign.dossier().simulated()).isFalse();
    }

    @Test
    void aResumedRunShowsEachOfItsAttemptsAndAFailThatCameLate() {
        ScriptedRun first = lab.start(lab.engineer, Map.of(), FIRST);
        lab.agent.forget(first.id());
        lab.engineer.awaitState(first.id(), RunState.INTERRUPTED);
        Client.eventually(
                () -> body(Client.ADMIN.post("/runs/" + first.id() + "/resume", Map.of()), 200, RunView.class));
        ScriptedRun second = lab.agent.accept(first.id(), 2);
        first.runCase(FIRST, Verdict.FAIL);
        second.runCase(FIRST, Verdict.PASS);
        second.finish();

        CampaignView campaign = open(FIRST);

        assertThat(entry(campaign, FIRST).standing()).isEqualTo(Standing.CONTESTED);
        assertThat(entry(campaign, FIRST).attempts())
                .extracting(
                        CaseAttempt::runAttempt,
                        CaseAttempt::verdict,
                        attempt -> attempt.by().equals("admin"))
                .containsExactlyInAnyOrder(
                        tuple(1, Verdict.NOT_RUN, false), tuple(1, Verdict.FAIL, false), tuple(2, Verdict.PASS, true));
        assertThat(campaign.dossier().wasTestedBy("admin")).isTrue();
    }

    @Test
    void oneClickQueuesWhatCanCloseOnTheRigAndSaysWhyNotTheRest() {
        lab.revise(with("declaration", Map.of("knxip.routing", "false")));
        lab.run(FIRST, Verdict.FAIL);
        CampaignView campaign = open(FIRST, SECOND, "knxip/3.5.4", ON_THE_BUS, "knxip/6.1.1", MASTER_RESET);
        String runs = "/campaigns/" + campaign.id() + "/runs";
        assertThat(campaign.counts()).isEqualTo(new StandingCounts(0, 1, 0, 4, 0, 1));
        assertThat(plan(campaign.id()).leftOut())
                .extracting(LeftOutCases::cause, LeftOutCases::cases)
                .containsExactly(
                        tuple(LeftOutCause.RIG, List.of("knxip/3.5.4")),
                        tuple(LeftOutCause.RIG, List.of(ON_THE_BUS)),
                        tuple(LeftOutCause.BY_NAME, List.of(MASTER_RESET)));

        ScriptedRun run = lab.agent.accept(
                body(lab.engineer.post(runs, Map.of()), 201, RunView.class).id());
        assertThat(run.command().cases()).containsExactly(SECOND);
        assertThat(problem(lab.engineer.post(runs, Map.of()), 409)).contains("which is not over");
        assertThat(problem(lab.engineer.post("/campaigns/" + campaign.id() + "/submit", Map.of()), 409))
                .contains("is not over");
        run.runCase(SECOND, Verdict.PASS);
        run.finish();

        ScriptedRun named = lab.agent.accept(body(
                        lab.engineer.post(runs, Map.of("cases", List.of(MASTER_RESET))), 201, RunView.class)
                .id());
        assertThat(named.command().cases()).containsExactly(MASTER_RESET);
        named.finish();
    }

    @Test
    void aRigWithAnotherCatalogGetsNoRun() {
        UUID id = open(FIRST).id();
        lab.agent.setCatalogVersion("0123456789abcdef");
        lab.agent.awaitNextStatus();
        try {
            assertThat(problem(lab.engineer.post("/campaigns/" + id + "/runs", Map.of()), 409))
                    .contains("fixed catalog " + Catalog.standard().version(), "has 0123456789abcdef");
        } finally {
            lab.agent.setCatalogVersion(Catalog.standard().version());
            lab.agent.awaitNextStatus();
        }
    }

    @Test
    void aBadRequestNamesItsCause() {
        assertThat(problem(
                        lab.engineer.post("/campaigns", Map.of("device", device, "scope", List.of("knxip/3.55"))), 400))
                .contains("no suite, section or case 'knxip/3.55'");
        assertThat(problem(lab.engineer.post("/campaigns", Map.of("device", device, "scope", List.of())), 400))
                .contains("scope");
        CampaignView campaign = open("knxip/3.5", FIRST);
        assertThat(campaign.dossier().scope().get(0).sections()).containsExactly("knxip/3.5");
        String path = "/campaigns/" + campaign.id();
        assertThat(problem(lab.engineer.put(path + "/particulars", Map.of("receivedOn", "02.05.2024")), 400))
                .contains("not a date");
        assertThat(problem(lab.engineer.put(path + "/particulars", Map.of("receivedOn", "2999-01-01")), 400))
                .contains("still to come");
        assertThat(problem(lab.engineer.post(path + "/runs", Map.of("cases", List.of(THIRD))), 400))
                .contains("no case " + THIRD);
        lab.engineer.put(path + "/particulars", Map.of("customerName", "Example", "labAddress", " "));
        assertThat(problem(lab.engineer.post(path + "/submit", Map.of()), 409))
                .contains(
                        "the customer's address, the lab's address, the date of receipt, the item's condition",
                        "No case has been attempted");
    }

    private CampaignView open(String... scope) {
        return Campaigning.open(lab.engineer, device, scope);
    }

    private OpenWorkPlan plan(UUID id) {
        return lab.engineer.get("/campaigns/" + id + "/plan", OpenWorkPlan.class);
    }

    private Map<String, Object> with(String property, Object value) {
        Map<String, Object> changed = new HashMap<>(declared);
        changed.put(property, value);
        return changed;
    }
}
