package dev.busproof.orchestrator.reports;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.bundle.BundleVerifier;
import dev.busproof.bundle.Fingerprint;
import dev.busproof.bundle.Keys;
import dev.busproof.bundle.Verification;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.ParameterDescription;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.campaigns.CampaignView;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.signing.SigningKeyView;
import dev.busproof.orchestrator.support.Campaigning;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Verdict;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ReportsTest {
    @TempDir
    Path folder;

    private final String lab = Client.unique("lab");
    private Client engineer;
    private Client reviewer;
    private UUID device;
    private UUID run;

    @BeforeEach
    void testADevice() {
        engineer = Client.engineerOf(lab);
        reviewer = Client.as(Role.REVIEWER, null);
        try (var agent = ScriptedAgent.online(lab, "rig")) {
            device = Specimens.register(
                            engineer, Specimens.declared(), agent.rigView().id(), null)
                    .id();
            ScriptedRun scripted = agent.run(FIRST);
            scripted.runCase(FIRST, Verdict.PASS);
            // More than one chunk of the stored bundle.
            IntStream.range(0, 3).forEach(batch -> scripted.telegrams(10, "knxip", "AB".repeat(40_000)));
            run = scripted.finish().id();
        }
    }

    @Test
    void aReportStaysAsItWasIssuedThroughAnAmendmentAndANewKey() throws Exception {
        UUID campaign = Campaigning.open(engineer, device, FIRST).id();
        problem(issue(campaign), 409);
        approve(campaign);
        ReportView first = body(issue(campaign), 201, ReportView.class);
        String oldKey = engineer.get("/signing-key").asString();
        Path bundle = download(first);

        assertThat(first.number()).isEqualTo(number(1));
        assertThat(body(issue(campaign), 200, ReportView.class).id()).isEqualTo(first.id());
        assertThat(Fingerprint.of(bundle).sha256()).isEqualTo(first.bundleSha256());
        try (var zip = new ZipFile(bundle.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("traces/" + lab + "-1.pcapng")))
                    .hasBinaryContent(
                            engineer.get("/runs/" + run + "/trace.pcapng").asByteArray());
            assertThat(zip.getInputStream(zip.getEntry("report.pdf")))
                    .hasBinaryContent(
                            engineer.get("/reports/" + first.id() + "/pdf").asByteArray());
            assertThat(new ObjectMapper()
                            .readTree(zip.getInputStream(zip.getEntry("results.json")))
                            .at("/campaign/dossier/cases/0/standing")
                            .asText())
                    .isEqualTo("passed");
        }

        String newKey = body(ADMIN.post("/signing-keys", Map.of()), 200, SigningKeyView.class)
                .id();
        ReportView second = amend(campaign);
        String allKeys = engineer.get("/signing-key").asString();

        assertThat(second.replaces())
                .isEqualTo(new ReportLink(first.id(), number(1), "The customer's name was wrong."));
        assertThat(second.changes()).singleElement().asString().contains("Example Sp. z o.o.", "Renamed");
        assertThat(engineer.get("/reports?campaign=" + campaign, ReportPage.class)
                        .items())
                .extracting(ReportView::replacedBy)
                .containsExactly(null, new ReportLink(second.id(), number(2), "The customer's name was wrong."));
        assertThat(download(first)).hasSameBinaryContentAs(bundle);
        assertThat(verify(bundle, oldKey).differences()).isEmpty();
        assertThat(verify(bundle, allKeys).differences()).isEmpty();
        assertThat(verify(download(second), allKeys))
                .matches(Verification::intact)
                .extracting(Verification::key)
                .isEqualTo(newKey);
        assertThat(verify(download(second), oldKey).intact()).isFalse();
        theDatabaseRefusesToChange(first);
    }

    @Test
    void theDeclarationIsPrintedAsFarAsItMattersAndIsWholeInTheBundle() throws Exception {
        Map<String, Object> declared = Specimens.declared();
        declared.put("declaration", Map.of("emi.cemi-max-apdu", "55"));
        UUID campaign;
        try (var agent = ScriptedAgent.online(lab, "other")) {
            UUID stating = Specimens.register(
                            engineer, declared, agent.rigView().id(), null)
                    .id();
            ScriptedRun scripted = agent.run(FIRST);
            scripted.runCase(FIRST, Verdict.PASS);
            scripted.finish();
            campaign = Campaigning.approved(engineer, reviewer, stating, FIRST);
        }

        try (var zip = new ZipFile(
                        download(body(issue(campaign), 201, ReportView.class)).toFile());
                PDDocument pdf = Loader.loadPDF(
                        zip.getInputStream(zip.getEntry("report.pdf")).readAllBytes())) {
            String text = new PDFTextStripper().getText(pdf).replaceAll("[\\s\\h]+", " ");
            List<ParameterDescription> items = Catalog.standard().declaration().descriptions();

            assertThat(items)
                    .filteredOn(item -> text.contains(item.label()))
                    .extracting(ParameterDescription::name)
                    .contains("knxip.routing", "emi.cemi-max-apdu")
                    .allMatch(name -> name.startsWith("knxip.") || name.equals("emi.cemi-max-apdu"));
            assertThat(new ObjectMapper()
                            .readTree(zip.getInputStream(zip.getEntry("results.json")))
                            .at("/records/declaration"))
                    .hasSameSizeAs(items);
        }
    }

    private ReportView amend(UUID campaign) {
        Map<String, String> particulars = new HashMap<>(Campaigning.PARTICULARS);
        particulars.put("customerName", "Renamed");
        body(
                reviewer.post("/campaigns/" + campaign + "/reopen", Map.of("reason", "The customer's name was wrong.")),
                200,
                CampaignView.class);
        body(engineer.put("/campaigns/" + campaign + "/particulars", particulars), 200, CampaignView.class);
        approve(campaign);
        return body(issue(campaign), 201, ReportView.class);
    }

    private static void theDatabaseRefusesToChange(ReportView report) {
        for (String statement : List.of(
                "update report set item = '' where id = ?",
                "delete from report where id = ?",
                "update report_chunk set content = '' where report_id = ?",
                "delete from report_chunk where report_id = ?",
                "insert into report_chunk values (?, 'PDF', 9, '')",
                "delete from signing_key where id = (select signing_key from report where id = ?)",
                "update signing_key set public_key = '' where id = (select signing_key from report where id = ?)")) {
            assertThatThrownBy(() -> Sql.run(statement, report.id()))
                    .as(statement)
                    .hasFieldOrPropertyWithValue("SQLState", "23001");
        }
    }

    /** Each request goes past the queue of one orchestrator, as if it had come to another. */
    @Test
    void racingOrchestratorsIssueEachApprovalOnceAndLeaveNoGap() throws Exception {
        UUID one = Campaigning.approved(engineer, reviewer, device, FIRST);
        UUID other = Campaigning.approved(engineer, reviewer, device, FIRST);
        Issuing issuing = Arc.container().instance(Issuing.class).get();
        var caller = new Caller(UUID.randomUUID(), "reviewer", Role.REVIEWER, new LabScope(null), "", null);
        List<Callable<Issuing.Issued>> requests = Stream.of(one, one, other, other)
                .<Callable<Issuing.Issued>>map(campaign -> () -> issuing.issueNow(caller, campaign))
                .toList();

        ExecutorService threads = Executors.newCachedThreadPool();
        List<Issuing.Issued> issued = new ArrayList<>();
        for (Future<Issuing.Issued> answer : threads.invokeAll(requests)) {
            issued.add(answer.get());
        }
        threads.shutdown();

        assertThat(issued).filteredOn(Issuing.Issued::fresh).hasSize(2);
        assertThat(issued.get(0).report()).isEqualTo(issued.get(1).report());
        assertThat(engineer.get("/reports", ReportPage.class).items())
                .extracting(ReportView::number)
                .containsExactly(number(2), number(1));
    }

    private void approve(UUID campaign) {
        body(Campaigning.approve(reviewer, Campaigning.submit(engineer, campaign)), 200, CampaignView.class);
    }

    private Response issue(UUID campaign) {
        return reviewer.post("/reports", Map.of("campaign", campaign));
    }

    private String number(int serial) {
        return "TR-" + lab.toUpperCase(Locale.ROOT) + "-000" + serial;
    }

    private Path download(ReportView report) throws IOException {
        return Files.write(
                Files.createTempFile(folder, "bundle", ".zip"),
                engineer.get("/reports/" + report.id() + "/bundle").asByteArray());
    }

    private static Verification verify(Path bundle, String keys) throws Exception {
        return BundleVerifier.verify(bundle, Keys.fromPem(keys));
    }
}
