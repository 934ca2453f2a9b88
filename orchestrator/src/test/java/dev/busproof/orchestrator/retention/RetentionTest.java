package dev.busproof.orchestrator.retention;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.campaigns.CampaignView;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.orchestrator.reports.ReportView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetentionTest {
    /** So long that the runs of other tests are out of reach. */
    private static final int DAYS = 9000;

    private static final String THIN = "insert into thinned_trace (run_id) values (?)";
    private static final String SAYS_SO = "Retention thinned out";

    @Inject
    Thinning thinning;

    @Inject
    RetentionSettings defaults;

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
    void onlyTheTelegramsOfAnOldRunGoAndEverythingSaysSo() throws SQLException {
        UUID old = endedDaysAgo(DAYS + 1, finished(FIRST, Verdict.FAIL));
        UUID young = endedDaysAgo(DAYS - 1, finished(FIRST, Verdict.FAIL));
        RunView before = ADMIN.run(old);
        String cases = ADMIN.get("/runs/" + old + "/cases").asString();

        new Retention(defaults, thinning).sweep();
        assertThat(telegrams(old)).as("by default").isEqualTo(2);

        var second = CompletableFuture.runAsync(this::sweep);
        sweep();
        second.join();

        assertThat(telegrams(old)).isZero();
        assertThat(telegrams(young)).isEqualTo(2);
        assertThat(ADMIN.run(young).thinned()).isNull();
        assertThat(ADMIN.run(old).thinned().telegrams()).isEqualTo(2);
        assertThat(ADMIN.run(old).results()).isEqualTo(before.results());
        assertThat(ADMIN.get("/runs/" + old + "/cases").asString()).isEqualTo(cases);
        for (String format : List.of("html", "csv", "junit")) {
            assertThat(export(old, format)).contains(SAYS_SO);
            assertThat(export(young, format)).doesNotContain(SAYS_SO);
        }
        assertThat(ADMIN.get("/runs/" + old + "/export?format=json").jsonPath().getInt("run.thinned.telegrams"))
                .isEqualTo(2);
        for (String trace : List.of("trace.pcapng", "trace.xml", "telegrams", "telegrams/1")) {
            assertThat(problem(ADMIN.get("/runs/" + old + "/" + trace), 410)).contains(SAYS_SO);
        }
        assertThat(Sql.run(
                        "select lab_id from audit_entry where action = 'run.thin' and summary like ?",
                        "Deleted the 2 telegrams of run " + before.number() + ",%"))
                .containsExactly(ScriptedAgent.LAB);

        String pair = "?left=" + young + "&right=" + old;
        assertThat(ADMIN.get("/comparisons/runs" + pair + "&telegrams=exact")
                        .jsonPath()
                        .getString("cases[0].telegrams"))
                .isEqualTo("thinned");
        assertThat(problem(ADMIN.get("/comparisons/telegrams" + pair + "&case=" + FIRST), 410))
                .contains(SAYS_SO);
    }

    @Test
    void theDatabaseKeepsWhatAReportCitesAndWhatMayGoOn() throws SQLException {
        UUID device = place(Specimens.declared());
        UUID cited = finished(FIRST, Verdict.PASS);
        report(Campaigning.approved(ADMIN, Client.as(Role.REVIEWER, null), device, FIRST));
        ScriptedRun interrupted;
        try (var other = ScriptedAgent.online()) {
            interrupted = other.run(FIRST, SECOND);
            interrupted.runCase(FIRST, Verdict.PASS);
            interrupted.end(Ending.INTERRUPTED);
            ADMIN.awaitState(interrupted.id(), RunState.INTERRUPTED);
        }

        for (UUID run : List.of(cited, interrupted.id())) {
            endedDaysAgo(DAYS + 1, run);
            sweep();
            assertThatThrownBy(() -> Sql.run(THIN, run)).hasMessageContaining("stays");
            assertThatThrownBy(() -> Sql.run("delete from telegram where run_id = ?", run))
                    .hasMessageContaining("append-only");
            assertThat(telegrams(run)).isEqualTo(2);
        }
    }

    @Test
    void aWithdrawnCampaignInAnotherLabKeepsTheRunsOfItsFirmwareAlone() throws SQLException {
        Map<String, Object> declared = Specimens.declared();
        UUID device = place(declared);
        UUID sameFirmware = endedDaysAgo(DAYS + 1, finished(FIRST, Verdict.FAIL));
        Client south = Client.engineerOf("south");
        declared.put("serial", declared.get("serial").toString().toUpperCase(Locale.ROOT));
        UUID twin = Specimens.register(south, declared, null, null).id();
        UUID campaign = Campaigning.open(south, twin, FIRST).id();
        Client.body(
                south.post("/campaigns/" + campaign + "/withdraw", Map.of("reason", "Later.")),
                200,
                CampaignView.class);
        declared.put("firmwareVersion", "2.0");
        Client.body(
                ADMIN.post("/devices/" + device + "/declarations", Map.of("basedOn", 1, "declared", declared)),
                200,
                DeviceView.class);
        UUID otherFirmware = endedDaysAgo(DAYS + 1, finished(FIRST, Verdict.FAIL));

        sweep();

        assertThat(telegrams(sameFirmware)).isEqualTo(2);
        assertThat(telegrams(otherFirmware)).isZero();
    }

    @Test
    void thinningWaitsForACampaignThatIsJustBeingOpened() throws SQLException {
        UUID device = place(Specimens.declared());
        UUID run = endedDaysAgo(DAYS + 1, finished(FIRST, Verdict.PASS));
        try (Connection opening = Services.postgres().connect();
                PreparedStatement open = opening.prepareStatement("""
                        insert into campaign (id, lab_id, number, device_id, declaration_version, catalog_version, scope)
                        select gen_random_uuid(), lab_id, -number, device_id, 1, catalog_version, '[]'
                        from run where device_id = ?
                        """)) {
            opening.setAutoCommit(false);
            open.setObject(1, device);
            open.executeUpdate();

            var sweep = CompletableFuture.runAsync(this::sweep);
            Client.eventually(() -> assertThat(
                            Sql.run("select 1 from pg_locks where relation = 'campaign'::regclass and not granted"))
                    .isNotEmpty());
            assertThat(telegrams(run)).isEqualTo(2);

            // A campaign without its first event would trouble the other tests.
            opening.rollback();
            sweep.join();
        }
        assertThat(telegrams(run)).isZero();
    }

    @Test
    void inALaterCampaignAThinnedPassDoesNotCountAndAThinnedFailDoes() throws SQLException {
        UUID device = place(Specimens.declared());
        endedDaysAgo(DAYS + 1, finished(FIRST, Verdict.PASS));
        long failed = ADMIN.run(endedDaysAgo(DAYS + 1, finished(SECOND, Verdict.FAIL)))
                .number();
        sweep();

        CampaignView campaign = Campaigning.open(ADMIN, device, FIRST, SECOND);
        assertThat(campaign.dossier().cases())
                .extracting(CampaignCase::standing)
                .containsExactly(Standing.OPEN, Standing.FAILED);
        assertThat(campaign.dossier().cases())
                .allSatisfy(entry -> assertThat(entry.attempts().get(0).flags())
                        .anyMatch(flag -> flag.text().contains(SAYS_SO)));

        long again = ADMIN.run(finished(FIRST, Verdict.PASS)).number();
        CampaignView approved = Client.body(
                Campaigning.approve(Client.as(Role.REVIEWER, null), Campaigning.submit(ADMIN, campaign.id())),
                200,
                CampaignView.class);
        assertThat(approved.dossier().runs().get(1).remarks()).anyMatch(remark -> remark.contains(SAYS_SO));
        assertThat(ADMIN.get("/reports/" + report(campaign.id()) + "/files").asString())
                .contains("traces/north-" + again + ".pcapng", "steps/north-" + failed + ".json")
                .doesNotContain("traces/north-" + failed + ".pcapng");
    }

    @Test
    void zeroDaysAreRefused() {
        assertThatThrownBy(() -> new Retention(() -> OptionalInt.of(0), thinning))
                .hasMessageContaining("BUSPROOF_RETENTION_DAYS is 0");
    }

    private void sweep() {
        new Retention(() -> OptionalInt.of(DAYS), thinning).sweep();
    }

    private UUID place(Map<String, Object> declared) {
        Map<String, Object> request =
                Map.of("lab", ScriptedAgent.LAB, "rig", agent.rigView().id(), "declared", declared);
        return Client.body(ADMIN.post("/devices", request), 201, DeviceView.class)
                .id();
    }

    private UUID finished(String caseId, Verdict verdict) {
        ScriptedRun run = agent.run(caseId);
        run.runCase(caseId, verdict);
        return run.finish().id();
    }

    @CanIgnoreReturnValue
    private static UUID endedDaysAgo(int days, UUID run) throws SQLException {
        Sql.run("update run set ended_at = now() - make_interval(days => ?) where id = ?", days, run);
        return run;
    }

    @CanIgnoreReturnValue
    private static UUID report(UUID campaign) {
        return Client.body(ADMIN.post("/reports", Map.of("campaign", campaign)), 201, ReportView.class)
                .id();
    }

    private static String export(UUID run, String format) {
        return ADMIN.get("/runs/" + run + "/export?format=" + format).asString();
    }

    private static int telegrams(UUID run) throws SQLException {
        return Sql.run("select number from telegram where run_id = ?", run).size();
    }
}
