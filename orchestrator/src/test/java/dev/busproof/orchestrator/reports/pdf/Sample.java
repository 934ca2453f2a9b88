package dev.busproof.orchestrator.reports.pdf;

import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignLab;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.CaseDecision;
import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.ScopedSuite;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.catalog.CaseMode;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.equipment.Calibration;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.DecisionRuleId;
import dev.busproof.orchestrator.measuring.ItemAnswer;
import dev.busproof.orchestrator.measuring.ItemView;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.measuring.ReadingOutcome;
import dev.busproof.orchestrator.measuring.ReadingView;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.sheets.SheetFileView;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.protocol.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The content of a report with something in every section. */
final class Sample {
    static final String PHOTO_HASH = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08";

    private static final Instant TIME = Instant.parse("2026-03-02T09:15:00Z");
    private static final UUID RUN = new UUID(0, 1);
    private static final Participant ENGINEER = new Participant("engineer", "Test Engineer", "engineer");
    private static final Participant REVIEWER = new Participant("reviewer", "Technical Reviewer", "reviewer");
    private static final DeclarationView DEVICE = new DeclarationView(
            new UUID(0, 4),
            2,
            "Łącznik Example",
            "IP Router 75 Ω",
            "00FA:10010042",
            "B",
            "2.1.0",
            Map.of(),
            Map.of(),
            "c0ffee",
            "",
            "engineer",
            TIME);

    boolean simulated;
    Amendment amendment;
    String condition = "Undamaged, in its box.";
    final List<CampaignCase> cases = new ArrayList<>();

    private final List<SheetView> sheets = new ArrayList<>();

    void addPassed(String id, String title, String chapter) {
        add(id, title, chapter, Standing.PASSED, List.of(), attempt(null, Verdict.PASS, ""));
    }

    void addOneOfEachKind() {
        CaseAttempt failed = attempt(
                null,
                Verdict.FAIL,
                "Step 2, CONNECTIONSTATE_RESPONSE: status: expected 0x21 E_CONNECTION_ID, received 0x00 E_NO_ERROR");
        add(
                "knxip/9.1",
                "Failed, then passed",
                "Review",
                Standing.PASSED,
                decided(Ruling.PASS, "A patch cable was loose."),
                failed,
                attempt(null, Verdict.PASS, ""));
        add("knxip/9.2", "Never run", "Review", Standing.WAIVED, decided(Ruling.WAIVE, "Shown on the sister product."));

        var measured = new Measured(
                DecisionRuleId.GUARD_BAND,
                "A reading passes if it is within the limits by its whole uncertainty.",
                List.of(
                        reading(
                                "Bus current at 21 V",
                                "mA",
                                null,
                                "12",
                                "≤ 12 mA",
                                "9.81",
                                "0.04905",
                                ReadingOutcome.WITHIN),
                        reading(
                                "Bus current at 30 V",
                                "mA",
                                null,
                                "12",
                                "≤ 12 mA",
                                "11.9",
                                "0.3",
                                ReadingOutcome.STRADDLING),
                        reading("Leakage", "µA", "-5", "5", "−5 µA to 5 µA", "6.2", "0.4", ReadingOutcome.OUTSIDE),
                        reading("Input resistance", "Ω", "75", null, "≥ 75 Ω", null, null, ReadingOutcome.MISSING)),
                List.of());
        UUID measuring = sheet("tp1/1.2.2.3-current", measured, List.of(), List.of());
        add(
                "tp1/1.2.2.3-current",
                "Bus current",
                "Physical layer",
                Standing.FAILED,
                List.of(),
                attempt(measuring, Verdict.FAIL, "Leakage is outside of its limits."));

        var photo = new SheetFileView(new UUID(0, 5), "label.jpg", "image/jpeg", 4, PHOTO_HASH, "engineer", TIME);
        var answer = new AnswerRecord(
                new ItemView("marked", "The bus terminal is marked with its polarity.", "A photo", null, true, false),
                ItemAnswer.YES,
                "Moulded into the housing.",
                List.of(photo.id()));
        UUID inspection = sheet("tp1/2.7", null, List.of(answer), List.of(photo));
        add("tp1/2.7", "Marking", "Physical layer", Standing.PASSED, List.of(), attempt(inspection, Verdict.PASS, ""));
    }

    ReportContent content() {
        var particulars = new Particulars(
                "Łącznik Example Sp. z o.o.",
                "1 Example Street\n90-001 Łódź, Poland",
                "2 Example Road\n1000 Brussels, Belgium\nlab@example.org",
                "",
                LocalDate.of(2026, 2, 24),
                condition,
                "",
                "");
        var dossier = new Dossier(
                new UUID(0, 6),
                7,
                "north",
                List.of(new CampaignLab("north", "North Test Laboratory", "Europe/Brussels", particulars.labAddress())),
                DEVICE,
                "c0ffee",
                List.of(new ScopedSuite(
                        "knxip",
                        "KNXnet/IP",
                        "Volume 8, KNXnet/IP conformance tests",
                        "1.0",
                        List.of(),
                        cases.size(),
                        0)),
                particulars,
                cases,
                List.of(new CampaignRun(
                        RUN,
                        "north",
                        41,
                        "bench-1",
                        simulated,
                        "0.1.0",
                        TIME,
                        TIME.plusSeconds(1500),
                        5120,
                        List.of())),
                List.of(ENGINEER),
                simulated,
                Conclusion.of(cases));
        var records = new Records(
                List.of(new Records.RunSetup(RUN, 42, List.of("An IP network"), List.of(), List.of())),
                Map.of(),
                sheets,
                List.of(new Records.AppliedErratum(
                        "E1", "The table gives status 0x00.", "The text's 0x21 holds.", List.of("knxip/9.1"))),
                List.of(new Records.Declared("routing", "Supports routing", "true")),
                List.of(new Records.Declared("tunnels", "Tunnelling connections", "4")),
                List.of(new EnclosedFile(
                        "evidence/9f86d081884c7d65-label.jpg", "Evidence for tp1/2.7", 4, PHOTO_HASH)));
        var snapshot = new CampaignSnapshot(
                new UUID(0, 7), 1, null, new Signoff(ENGINEER, TIME, ""), new Signoff(REVIEWER, TIME, ""), "", dossier);
        return new ReportContent(
                "TR-NORTH-0002",
                TIME.plus(Duration.ofDays(3)),
                "reviewer",
                "0123456789abcdef",
                amendment,
                snapshot,
                records);
    }

    private void add(
            String id,
            String title,
            String chapter,
            Standing standing,
            List<CaseDecision> decisions,
            CaseAttempt... attempts) {
        cases.add(new CampaignCase(id, title, chapter, CaseMode.AUTO, standing, "", List.of(attempts), decisions));
    }

    private static List<CaseDecision> decided(Ruling ruling, String reason) {
        return List.of(new CaseDecision(ruling, new Signoff(REVIEWER, TIME, reason), true));
    }

    private CaseAttempt attempt(UUID sheet, Verdict verdict, String reason) {
        List<AttemptFlag> flags = simulated ? List.of(new AttemptFlag(FlagKind.SIMULATED, "")) : List.of();
        return new CaseAttempt(
                "key",
                "north",
                sheet == null ? RUN : null,
                1,
                null,
                sheet,
                verdict,
                reason,
                TIME,
                "engineer",
                true,
                flags);
    }

    private UUID sheet(String caseId, Measured measured, List<AnswerRecord> answers, List<SheetFileView> files) {
        var id = new UUID(1, sheets.size());
        var meter = new UsedEquipment(
                null,
                "DMM-1",
                "Multimeter",
                "MY5301",
                LocalDate.of(2025, 1, 10),
                LocalDate.of(2026, 1, 10),
                "C-25-17",
                Calibration.OVERDUE);
        sheets.add(new SheetView(
                id,
                sheets.size() + 1,
                "north",
                DEVICE,
                "c0ffee",
                caseId,
                "",
                CaseMode.MEASURE,
                Verdict.PASS,
                "",
                simulated,
                measured,
                answers,
                files,
                measured == null ? List.of() : List.of(meter),
                List.of(),
                "",
                LocalDate.of(2026, 3, 3),
                "engineer",
                TIME));
        return id;
    }

    private static ReadingView reading(
            String title,
            String unit,
            String min,
            String max,
            String limits,
            String value,
            String uncertainty,
            ReadingOutcome outcome) {
        return new ReadingView(
                new QuantityView(title, title, unit, min, max, null, limits, true, List.of(), List.of(), null, null),
                value,
                uncertainty,
                null,
                null,
                outcome);
    }
}
