package dev.busproof.orchestrator.campaigns;

import static dev.busproof.orchestrator.campaigns.TestLab.entry;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.Paperwork.CURRENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.reports.ReportFileList;
import dev.busproof.orchestrator.reports.ReportView;
import dev.busproof.orchestrator.sheets.ReadingRequest;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Paperwork;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CampaignSheetsTest {
    private static final String CHECKLIST = "tp1/1.2.2.3-declared";
    private static final Map<String, Object> OVERDUE_METER = Map.of(
            "tag",
            "DMM-1",
            "name",
            "Multimeter",
            "serial",
            "MY5301",
            "calibratedOn",
            "2020-01-10",
            "dueOn",
            "2021-01-10");

    private final String lab = Client.unique("lab");
    private Client engineer;
    private UUID device;

    @BeforeEach
    void registerADevice() {
        engineer = Client.engineerOf(lab);
        device = Specimens.register(engineer, Specimens.declared(), null, null).id();
    }

    @Test
    void sheetsCountAsAttemptsAndAnOverdueCalibrationReachesTheReport() throws IOException {
        UUID meter = Paperwork.register(engineer, OVERDUE_METER).id();
        measure("13", Map.of("equipment", List.of(meter)));
        UUID id = Campaigning.open(engineer, device, CURRENT, CHECKLIST).id();
        assertThat(entry(Campaigning.get(engineer, id), CURRENT).standing()).isEqualTo(Standing.FAILED);

        measure("11.99", Map.of("equipment", List.of(meter), "decisionRule", "simple", "note", "Warm."));
        inspect(engineer);
        CampaignView submitted = Campaigning.submit(engineer, id);

        assertThat(entry(submitted, CHECKLIST).standing()).isEqualTo(Standing.PASSED);
        assertThat(entry(submitted, CURRENT).standing()).isEqualTo(Standing.CONTESTED);
        assertThat(entry(submitted, CURRENT).attempts())
                .extracting(CampaignSheetsTest::flags)
                .containsExactly(
                        List.of(FlagKind.CALIBRATION),
                        List.of(FlagKind.PARAMETERS, FlagKind.CALIBRATION, FlagKind.REMARK));

        Client reviewer = Client.as(Role.REVIEWER, null);
        CampaignView decided = body(Campaigning.decide(reviewer, submitted, "pass", CURRENT), 200, CampaignView.class);
        body(Campaigning.approve(reviewer, decided), 200, CampaignView.class);
        ReportView report = body(reviewer.post("/reports", Map.of("campaign", id)), 201, ReportView.class);

        assertThat(textOf(report))
                .contains("calibration was overdue or unknown: 1 case", "DMM-1 is overdue", "MY5301")
                .contains("≤ 12 mA", "Simple acceptance", "Guard-banded acceptance", "Evidence: entry.txt")
                .doesNotContain("SIMULATED");
        assertThat(engineer.get("/reports/" + report.id() + "/files", ReportFileList.class)
                        .items())
                .anyMatch(file -> file.path().endsWith("-entry.txt"));

        assertThat(engineer.get("/campaigns/" + id + "/export?format=csv").asString())
                .contains("Attempts: fail, pass");

        measure("14", Map.of());
        assertThat(reviewer.get("/campaigns/waiting", WaitingCampaignList.class).items())
                .anyMatch(waiting -> waiting.id().equals(id) && waiting.failedSinceApproval());
    }

    @Test
    void whoeverFilledInASheetOrGaveItsEvidenceCannotReview() {
        UUID id = Campaigning.open(engineer, device, CHECKLIST, CURRENT).id();
        OpenWorkPlan plan = engineer.get("/campaigns/" + id + "/plan", OpenWorkPlan.class);
        assertThat(plan.obstacle()).isNull();
        assertThat(plan.leftOut())
                .extracting(LeftOutCases::cause)
                .containsExactly(LeftOutCause.SHEET, LeftOutCause.SHEET);

        Client uploader = Client.as(Role.ADMIN, null);
        inspect(uploader);
        submit(Client.ADMIN, CURRENT, Map.of("readings", readings("10"), "simulated", true));
        CampaignView submitted = Campaigning.submit(engineer, id);

        assertThat(submitted.dossier().simulated()).isTrue();
        assertThat(problem(Campaigning.approve(uploader, submitted), 403)).isEqualTo(Review.TESTED);
        assertThat(problem(Campaigning.approve(Client.ADMIN, submitted), 403)).isEqualTo(Review.TESTED);
    }

    @Test
    void aRunWithOverdueEquipmentIsFlagged() {
        Paperwork.register(engineer, OVERDUE_METER);
        try (var agent = ScriptedAgent.online(lab, "rig")) {
            engineer.put(
                    "/devices/" + device + "/rig", Map.of("rig", agent.rigView().id()));
            ScriptedRun run = agent.accept(engineer.queue("rig", CURRENT).id());
            var rig = new RigInfo("rig", "", "", false, true, List.of(), Map.of(), Map.of(), List.of("DMM-1"));
            run.send(new Progress.RunStarted(rig, "9.9.9", Map.of(), Map.of()));
            run.runCase(CURRENT, Verdict.PASS);
            run.finish();
        }

        assertThat(entry(Campaigning.open(engineer, device, CURRENT), CURRENT).attempts())
                .extracting(CampaignSheetsTest::flags)
                .containsExactly(List.of(FlagKind.CALIBRATION));
    }

    private static List<FlagKind> flags(CaseAttempt attempt) {
        return attempt.flags().stream().map(AttemptFlag::kind).toList();
    }

    private static List<ReadingRequest> readings(String current) {
        return List.of(
                new ReadingRequest("voltage-20v", "20.01", "0.02"),
                new ReadingRequest("current-20v", current, "0.05"),
                new ReadingRequest("voltage-32v", "31.98", "0.02"),
                new ReadingRequest("current-32v", "7.4", "0.05"));
    }

    private void measure(String current, Map<String, Object> more) {
        Map<String, Object> request = new HashMap<>(more);
        request.put("readings", readings(current));
        submit(engineer, CURRENT, request);
    }

    private void inspect(Client uploader) {
        UUID file = Paperwork.upload(uploader, device, "entry.txt", new byte[] {'9'})
                .id();
        submit(
                engineer,
                CHECKLIST,
                Map.of(
                        "answers",
                        List.of(
                                Map.of("item", "stated", "answer", "yes", "files", List.of(file)),
                                Map.of("item", "worst-case", "answer", "yes"))));
    }

    private void submit(Client client, String caseId, Map<String, Object> entries) {
        Map<String, Object> request = new HashMap<>(entries);
        request.putAll(Map.of("device", device, "case", caseId));
        body(client.post("/sheets", request), 201, SheetView.class);
    }

    private String textOf(ReportView report) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(engineer.get("/reports/" + report.id() + "/pdf").asByteArray())) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\h]+", " ");
        }
    }
}
