package dev.busproof.orchestrator.sheets;

import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.Paperwork.CURRENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.orchestrator.equipment.Calibration;
import dev.busproof.orchestrator.equipment.EquipmentItemList;
import dev.busproof.orchestrator.equipment.EquipmentItemView;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.DecisionRuleId;
import dev.busproof.orchestrator.measuring.ExchangeView;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.measuring.ReadingOutcome;
import dev.busproof.orchestrator.measuring.ReadingView;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Paperwork;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Readings;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SheetsTest {
    private static final String DECLARED = "tp1/1.2.2.3-declared";
    private static final String LAB = Client.unique("sheets");

    private static Client engineer;

    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
    private UUID device;

    @BeforeEach
    void registerADevice() {
        engineer = engineer == null ? Client.engineerOf(LAB) : engineer;
        device = newDevice();
    }

    private static UUID newDevice() {
        var declared = Map.of(
                "manufacturer",
                "Maker",
                "model",
                "Router",
                "serial",
                Client.unique("serial"),
                "hardwareVersion",
                "A",
                "firmwareVersion",
                "1");
        return body(engineer.post("/devices", Map.of("declared", declared)), 201, DeviceView.class)
                .id();
    }

    private Response post(String path, String caseId, Map<String, Object> more) {
        var request = new HashMap<String, Object>(Map.of("device", device, "case", caseId));
        request.putAll(more);
        return engineer.post(path, request);
    }

    private SheetView submit(String caseId, Map<String, Object> more) {
        return body(post("/sheets", caseId, more), 201, SheetView.class);
    }

    private static List<ReadingRequest> readings(String current, String uncertainty) {
        return List.of(
                new ReadingRequest("voltage-20v", "20.01", "0.02"),
                new ReadingRequest("current-20v", current, uncertainty),
                new ReadingRequest("voltage-32v", "31,98 V", "20 mV"),
                new ReadingRequest("current-32v", "7.4", "0.05"));
    }

    private Map<String, Object> calibrated(String tag, int daysAgo, int daysLeft) {
        return Map.of(
                "tag",
                tag,
                "name",
                "Multimeter",
                "serial",
                "SN42",
                "calibratedOn",
                today.minusDays(daysAgo).toString(),
                "dueOn",
                today.plusDays(daysLeft).toString());
    }

    @Test
    void theRecordedRuleDecidesAndEverySheetStays() {
        SheetView guarded = submit(CURRENT, Map.of("readings", readings("11.99", "0.05")));
        SheetView simple = submit(CURRENT, Map.of("readings", readings("11.99", "0.05"), "decisionRule", "simple"));
        SheetView failed = submit(CURRENT, Map.of("readings", readings("0.0121 A", "0.5 %")));

        assertThat(engineer.get("/sheets?device=" + device, SheetPage.class).items())
                .containsExactly(failed, simple, guarded)
                .extracting(SheetView::verdict, sheet -> sheet.measured().decisionRule())
                .containsExactly(
                        tuple(Verdict.FAIL, DecisionRuleId.GUARD_BAND),
                        tuple(Verdict.PASS, DecisionRuleId.SIMPLE),
                        tuple(Verdict.INCONCLUSIVE, DecisionRuleId.GUARD_BAND));
        assertThat(failed.reason()).isEqualTo("Bus current at 20 V: expected ≤ 12 mA, read 12.1 mA ± 0.0605 mA.");
        assertThat(failed.warnings()).singleElement().asString().contains("names no equipment");
        for (String change : List.of(
                "update sheet set verdict = 'PASS'",
                "delete from sheet",
                "delete from sheet_file",
                "delete from equipment_entry")) {
            assertThatThrownBy(() -> Sql.run(change)).hasMessageContaining("append-only");
        }
    }

    @Test
    void anImportedFileIsKeptWithItsHashAndCreditedOnlyWithWhatItHolds() throws Exception {
        byte[] csv = Paperwork.CSV.getBytes(StandardCharsets.UTF_16);
        UUID file = Paperwork.upload(engineer, device, "bench.csv", csv).id();

        assertThat(engineer.get("/sheet-files/" + file + "/readings?case=" + CURRENT, ImportedReadings.class)
                        .items())
                .contains(new ReadingRequest("current-20v", "10.200", "0.051"));
        SheetView sheet = submit(CURRENT, Map.of("readingsFile", file, "readings", readings("9", "0.05")));

        assertThat(sheet.measured().readings())
                .extracting(ReadingView::source)
                .containsExactly(
                        "bench.csv", "Typed in, over a different reading in bench.csv", "bench.csv", "bench.csv");
        assertThat(sheet.files())
                .extracting(SheetFileView::sha256)
                .containsExactly(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(csv)));
        assertThat(engineer.get("/sheets/" + sheet.id() + "/files/" + file).asByteArray())
                .isEqualTo(csv);
        assertThat(submit(CURRENT, Map.of("readingsFile", file)).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aPreviewNamesTheFieldsThatKeepASheetFromBeingStored() {
        Map<String, Object> wrong = Map.of("readings", readings("10 V", "0.05"));

        SheetPreview preview = body(post("/sheets/preview", CURRENT, wrong), 200, SheetPreview.class);

        assertThat(preview.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(preview.errors()).extracting(FieldError::field).containsExactly("readings.current-20v.value");
        assertThat(problem(post("/sheets", CURRENT, wrong), 400)).contains("'V' cannot be converted to mA");
        assertThat(problem(post("/sheets", CURRENT, Map.of()), 400)).contains("no reading");
        assertThat(problem(post("/sheets", "knxip/3.5.1", Map.of()), 400)).contains("runs on a rig");
        assertThat(problem(post("/sheets", "couplers/4.5", Map.of()), 400)).contains("says no to couplers.tp1-coupler");
        assertThat(problem(post("/sheets", CURRENT, Map.of("declarationVersion", 2)), 400))
                .contains("1 to 1");
        assertThat(problem(
                        post(
                                "/sheets",
                                CURRENT,
                                Map.of("performedOn", today.plusDays(2).toString())),
                        400))
                .contains("today is");
        assertThat(engineer.get("/sheets?device=" + device, SheetPage.class).total())
                .isZero();
    }

    @Test
    void aChecklistPassesOnlyWithEvidenceOfItsOwnDevice() {
        UUID own = Paperwork.upload(engineer, device, "entry.txt", new byte[] {'9'})
                .id();
        UUID foreign = Paperwork.upload(engineer, newDevice(), "entry.txt", new byte[] {'9'})
                .id();
        Function<List<UUID>, Map<String, Object>> with = files -> Map.of(
                "answers",
                List.of(
                        Map.of("item", "stated", "answer", "yes", "files", files),
                        Map.of("item", "worst-case", "answer", "yes")));

        assertThat(submit(DECLARED, with.apply(List.of())).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(problem(post("/sheets", DECLARED, with.apply(List.of(foreign))), 400))
                .contains("has no file");
        SheetView sheet = submit(DECLARED, with.apply(List.of(own)));
        assertThat(sheet.verdict()).isEqualTo(Verdict.PASS);
        assertThat(sheet.files()).extracting(SheetFileView::id).containsExactly(own);
    }

    @Test
    void aRequestThatIsSentTwiceMakesOneSheetAndCannotChangeIt() {
        UUID id = UUID.randomUUID();
        Map<String, Object> request = Map.of(
                "id",
                id,
                "readings",
                readings("13", "0.05"),
                "performedOn",
                today.toString(),
                "files",
                List.of(Paperwork.upload(engineer, device, "photo", new byte[] {1})
                        .id()));

        SheetView first = submit(CURRENT, request);

        assertThat(submit(CURRENT, request)).isEqualTo(first);
        problem(post("/sheets", CURRENT, Map.of("id", id, "readings", readings("10", "0.05"))), 409);
    }

    @Test
    void aSheetKeepsTheCalibrationOfItsDay() {
        EquipmentItemView meter = Paperwork.register(engineer, calibrated("DMM-1", 400, -35));
        Function<Integer, SheetView> daysAgo = days -> submit(
                CURRENT,
                Map.of(
                        "readings",
                        readings("10", "0.05"),
                        "equipment",
                        List.of(meter.id()),
                        "performedOn",
                        today.minusDays(days).toString()));
        SheetView before = daysAgo.apply(0);
        String versions = "/equipment/" + meter.id() + "/versions";

        body(
                engineer.post(versions, Map.of("basedOn", 1, "record", calibrated("DMM-1", 5, 360))),
                200,
                EquipmentItemView.class);

        assertThat(engineer.get("/sheets/" + before.id(), SheetView.class).warnings())
                .singleElement()
                .asString()
                .contains("DMM-1 is overdue");
        assertThat(Stream.of(0, 6, 34, 35, 401)
                        .map(days -> daysAgo.apply(days).equipment().get(0).calibration()))
                .containsExactly(
                        Calibration.VALID,
                        Calibration.OVERDUE,
                        Calibration.OVERDUE,
                        Calibration.VALID,
                        Calibration.UNKNOWN);
        assertThat(engineer.get(versions, EquipmentItemList.class).items())
                .extracting(EquipmentItemView::version)
                .containsExactly(2, 1);
        problem(engineer.post(versions, Map.of("basedOn", 1, "record", calibrated("DMM-1", 4, 360))), 409);
        problem(engineer.post("/equipment", Map.of("record", calibrated("dmm-1", 4, 360))), 409);
        problem(engineer.post("/equipment", Map.of("record", calibrated("DMM-9", -2, 360))), 400);
    }

    @Test
    void aRunKeepsItsReadingsAndItsEquipmentAndADeviceOnAVirtualRigIsSimulated() {
        Paperwork.register(engineer, calibrated("PSU-1", 400, -35));
        try (var agent = ScriptedAgent.online(LAB, Client.unique("rig"))) {
            ScriptedRun run =
                    agent.accept(engineer.queue(agent.rigInfo().name(), CURRENT).id());
            var rig = new RigInfo(
                    agent.rigInfo().name(),
                    "",
                    "",
                    false,
                    true,
                    List.of(),
                    Map.of(),
                    Map.of(),
                    List.of("psu-1", "DMM-7"));
            var reading = new Readings.Reading("current-20v", "13.10", "0.02", "0.01310 A", "DMM-7", "outside");
            var said = new Readings.Exchange(ScriptedRun.RIG_TIME, "DMM-7", "MEAS:CURR:DC?", "1.310E-2");
            run.send(new Progress.RunStarted(rig, "9.9.9", Map.of(), Map.of()));
            run.send(new Progress.CaseEnded(
                    CURRENT,
                    Verdict.FAIL,
                    "Too much",
                    null,
                    List.of(),
                    null,
                    ScriptedRun.RIG_TIME,
                    new Readings("guard-band", List.of(reading), List.of(said))));
            RunView finished = run.finish();

            assertThat(finished.equipment())
                    .extracting(UsedEquipment::tag, UsedEquipment::serial, UsedEquipment::calibration)
                    .containsExactly(
                            tuple("PSU-1", "SN42", Calibration.OVERDUE), tuple("DMM-7", "", Calibration.UNKNOWN));
            assertThat(finished.remarks()).hasSize(2);
            Measured measured = engineer.get("/runs/" + run.id() + "/cases", RunCaseList.class)
                    .items()
                    .get(0)
                    .measured();
            assertThat(measured.readings())
                    .extracting(ReadingView::value, each -> each.quantity().max(), ReadingView::outcome)
                    .containsExactly(tuple("13.10", "12", ReadingOutcome.OUTSIDE));
            assertThat(measured.dialogue())
                    .containsExactly(new ExchangeView(said.at(), said.instrument(), said.sent(), said.received()));

            var virtual = new RigInfo(Client.unique("virtual"), "", "", true, true, List.of(), Map.of(), Map.of());
            agent.send(new Event.AgentStatus(
                    virtual.name(), Instant.now(), "test", "none", true, List.of(virtual), List.of()));
            agent.awaitIngested();
            UUID holder = engineer.rigs().stream()
                    .filter(RigView::simulated)
                    .filter(each -> each.name().equals(virtual.name()))
                    .findFirst()
                    .orElseThrow()
                    .id();
            engineer.put("/devices/" + device + "/rig", Map.of("rig", holder));
            assertThat(submit(CURRENT, Map.of("readings", readings("10", "0.05"), "simulated", false))
                            .simulated())
                    .isTrue();
        }
    }
}
