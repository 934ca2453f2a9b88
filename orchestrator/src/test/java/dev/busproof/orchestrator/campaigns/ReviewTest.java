package dev.busproof.orchestrator.campaigns;

import static dev.busproof.orchestrator.campaigns.TestLab.entry;
import static dev.busproof.orchestrator.support.Campaigning.approve;
import static dev.busproof.orchestrator.support.Campaigning.decide;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.database.LabScope;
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
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewTest {
    private static final LabScope BODY = new LabScope(null);

    @Inject
    Approvals approvals;

    private TestLab lab;
    private Client reviewer;
    private Map<String, Object> declared;
    private UUID device;

    @BeforeEach
    void putANewDeviceOnTheRig() {
        if (lab == null) {
            lab = new TestLab(ScriptedAgent.LAB);
            reviewer = Client.as(Role.REVIEWER, null);
        }
        declared = Specimens.declared();
        device = lab.newDevice(declared).id();
    }

    @AfterAll
    void stopTheAgent() {
        lab.close();
    }

    @Test
    void aContestedCaseAndAnOpenOneEachNeedARecordedDecision() {
        lab.run(FIRST, Verdict.FAIL);
        lab.run(FIRST, Verdict.PASS);
        CampaignView seen = submitted(FIRST, SECOND);
        assertThat(waitingFor(reviewer)).contains(seen.id());
        assertThat(problem(approve(reviewer, seen), 409)).contains("waived or tested: " + SECOND, "decided: " + FIRST);
        assertThat(problem(decide(reviewer, seen, "pass", FIRST, SECOND), 409))
                .contains(SECOND + " has no verdict on the device");

        seen = body(decide(reviewer, seen, "pass", FIRST), 200, CampaignView.class);
        seen = body(decide(reviewer, seen, "waive", SECOND), 200, CampaignView.class);
        body(approve(reviewer, seen), 200, CampaignView.class);

        CampaignSnapshot snapshot = approvals.forIssue(BODY, seen.id());
        assertThat(snapshot.dossier()).isEqualTo(seen.dossier());
        assertThat(snapshot.dossier().conclusion()).isEqualTo(Conclusion.CONFORMS_WITH_WAIVERS);
        assertThat(entry(seen, FIRST).attempts())
                .extracting(CaseAttempt::verdict)
                .containsExactly(Verdict.FAIL, Verdict.PASS);
        assertThat(entry(seen, FIRST).decisions()).singleElement().satisfies(decision -> {
            assertThat(decision.signoff().note()).isEqualTo("Seen in the trace.");
            assertThat(decision.signoff().by()).isEqualTo(snapshot.approved().by());
        });
        assertThat(waitingFor(reviewer)).doesNotContain(seen.id());
    }

    @Test
    void anAdminWhoQueuedARunOrAnsweredAPromptMayNotReview() {
        Client answering = Client.as(Role.ADMIN, null);
        ScriptedRun run = lab.start(Client.ADMIN, Map.of(), FIRST);
        run.startCase(FIRST);
        run.send(new Progress.PromptAsked(1, FIRST, 1, "Press the button.", List.of("Done"), Instant.now()));
        lab.agent.awaitIngested();
        String prompt = answering.get("/runs/" + run.id() + "/cases").path("items[0].prompts[0].id");
        assertThat(answering
                        .post("/prompts/" + prompt + "/answer", Map.of("choice", "Done"))
                        .statusCode())
                .isLessThan(300);
        run.endCase(FIRST, Verdict.PASS);
        run.finish();
        CampaignView seen = submitted(FIRST);

        for (Client tester : List.of(Client.ADMIN, answering)) {
            assertThat(problem(approve(tester, seen), 403)).isEqualTo(Review.TESTED);
            assertThat(problem(decide(tester, seen, "fail", FIRST), 403)).isEqualTo(Review.TESTED);
            assertThat(problem(step(tester, seen.id(), "return"), 403)).isEqualTo(Review.TESTED);
            assertThat(waitingFor(tester)).doesNotContain(seen.id());
        }
        body(step(reviewer, seen.id(), "return"), 200, CampaignView.class);
        assertThat(waitingFor(lab.engineer)).contains(seen.id());
    }

    @Test
    void workThatArrivesDuringTheReviewVoidsWhatTheReviewerSaw() {
        lab.run(FIRST, Verdict.PASS);
        CampaignView seen = submitted(FIRST);
        lab.run(FIRST, Verdict.PASS);

        assertThat(problem(approve(reviewer, seen), 409)).contains("changed since you looked");
        assertThat(problem(decide(reviewer, seen, "fail", FIRST), 409)).contains("changed since you looked");
        CampaignView again = Campaigning.get(reviewer, seen.id());
        assertThat(again.later()).hasSize(1);
        assertThat(body(approve(reviewer, again), 200, CampaignView.class).later())
                .isEmpty();
    }

    @Test
    void aFailAfterTheApprovalStaysOutOfItAndNeedsAnAmendment() {
        lab.run(FIRST, Verdict.PASS);
        UUID id = Campaigning.approved(lab.engineer, reviewer, device, FIRST);
        CampaignSnapshot first = approvals.forIssue(BODY, id);
        lab.run(FIRST, Verdict.FAIL);

        CampaignView overtaken = Campaigning.get(reviewer, id);
        assertThat(overtaken.dossier()).isEqualTo(first.dossier());
        assertThat(overtaken.later())
                .extracting(later -> later.attempt().verdict())
                .containsExactly(Verdict.FAIL);
        assertThat(waitingFor(reviewer)).contains(id);
        assertThatThrownBy(() -> approvals.forIssue(BODY, id)).hasMessageContaining("that the approval does not cover");
        assertThat(problem(lab.engineer.put("/campaigns/" + id + "/particulars", Map.of()), 409))
                .contains("is approved");

        body(step(reviewer, id, "reopen"), 200, CampaignView.class);
        CampaignView decided =
                body(decide(reviewer, Campaigning.submit(lab.engineer, id), "fail", FIRST), 200, CampaignView.class);
        body(approve(reviewer, decided), 200, CampaignView.class);

        CampaignSnapshot second = approvals.forIssue(BODY, id);
        assertThat(second.edition()).isEqualTo(2);
        assertThat(second.amendment()).isEqualTo("To reopen.");
        assertThat(second.dossier().conclusion()).isEqualTo(Conclusion.DOES_NOT_CONFORM);
        assertThat(approvals.of(BODY, id)).containsExactly(first, second);
    }

    @Test
    void anotherLabsFailHoldsUpTheApprovalUntilThatLabTakesPart() {
        try (var south = new TestLab("south")) {
            UUID twin = south.newDevice(declared).id();
            south.run(FIRST, Verdict.FAIL);
            lab.run(FIRST, Verdict.PASS);
            CampaignView seen = submitted(FIRST, SECOND);
            String path = "/campaigns/" + seen.id();
            assertThat(lab.engineer.get(path).asString()).doesNotContain("south");
            problem(south.engineer.get(path), 404);
            assertThat(problem(approve(reviewer, seen), 409)).contains("The lab south has failed this device");

            body(
                    Client.ADMIN.post(path + "/labs", Map.of("lab", "south", "address", "Down south")),
                    200,
                    CampaignView.class);
            body(step(reviewer, seen.id(), "return"), 200, CampaignView.class);
            ScriptedRun run = south.agent.accept(body(south.engineer.post(path + "/runs", Map.of()), 201, RunView.class)
                    .id());
            run.runCase(SECOND, Verdict.PASS);
            run.finish();

            assertThat(Campaigning.get(lab.engineer, seen.id()).counts())
                    .isEqualTo(new StandingCounts(1, 0, 1, 0, 0, 0));
            assertThat(south.engineer
                            .get("/campaigns?device=" + twin, CampaignPage.class)
                            .total())
                    .isEqualTo(1);
            assertThat(problem(south.engineer.post(path + "/submit", Map.of()), 403))
                    .contains("Only the lab that opened");
            problem(lab.engineer.get("/runs/" + run.id()), 404);
            problem(south.engineer.get("/devices/" + device), 404);
        }
    }

    @Test
    void aLabThatIsAddedGetsTheDeviceInItsOwnRegister() {
        Client.ensureLab("south");
        String path =
                "/campaigns/" + Campaigning.open(lab.engineer, device, FIRST).id();
        Map<String, String> south = Map.of("lab", "south", "address", "Down south");
        body(Client.ADMIN.post(path + "/labs", south), 200, CampaignView.class);

        OpenWorkPlan plan = Client.ADMIN.get(path + "/plan?lab=south", OpenWorkPlan.class);

        assertThat(plan.device()).isNotNull().isNotEqualTo(device);
        assertThat(plan.obstacle()).startsWith("No rig holds the device.");
        assertThat(problem(Client.ADMIN.post(path + "/labs", south), 409)).contains("takes part already");
    }

    @Test
    void ofTwoReviewersWhoActAtOnceOneWinsAndTheDatabaseKeepsIt() throws SQLException {
        lab.run(FIRST, Verdict.PASS);
        CampaignView seen = submitted(FIRST);

        var other = CompletableFuture.supplyAsync(
                () -> approve(Client.ADMIN, seen).statusCode(), task -> new Thread(task).start());
        assertThat(List.of(approve(reviewer, seen).statusCode(), other.join())).containsExactlyInAnyOrder(200, 409);

        for (String table : List.of("campaign", "campaign_event", "campaign_approval")) {
            assertThatThrownBy(() -> Sql.run("update " + table + " set id = id"))
                    .hasMessageContaining("append-only");
            assertThatThrownBy(() -> Sql.run("delete from " + table)).hasMessageContaining("append-only");
        }
        String returning =
                "insert into campaign_event (id, campaign_id, number, kind, state_before, state, actor_id, at, note, seen)"
                        + " select gen_random_uuid(), campaign_id, ?, 'RETURNED', ?, 'OPEN', actor_id, now(), 'No.', '[]'"
                        + " from campaign_event where campaign_id = ? and number = 1";
        assertThatThrownBy(() -> Sql.run(returning, 3, "SUBMITTED", seen.id())).hasMessageContaining("duplicate key");
        assertThatThrownBy(() -> Sql.run(returning, 4, "SUBMITTED", seen.id())).hasMessageContaining("foreign key");
        assertThatThrownBy(() -> Sql.run(returning, 4, "APPROVED", seen.id())).hasMessageContaining("a_known_step");
        assertThat(Sql.run("select edition from campaign_approval where campaign_id = ?", seen.id()))
                .containsExactly("1");
    }

    private CampaignView submitted(String... scope) {
        return Campaigning.submit(
                lab.engineer, Campaigning.open(lab.engineer, device, scope).id());
    }

    private static Response step(Client client, UUID id, String step) {
        return client.post("/campaigns/" + id + "/" + step, Map.of("reason", "To " + step + "."));
    }

    private static List<UUID> waitingFor(Client client) {
        return client.get("/campaigns/waiting", WaitingCampaignList.class).items().stream()
                .map(CampaignSummary::id)
                .toList();
    }
}
