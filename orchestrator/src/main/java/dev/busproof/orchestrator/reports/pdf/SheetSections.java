package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.addUnlessBlank;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.ItemAnswer;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.measuring.QuantityView;
import dev.busproof.orchestrator.measuring.ReadingView;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.sheets.SheetFileView;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.protocol.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The readings and the checklists of every attempt that has them. */
final class SheetSections {
    private record Attempt(
            CampaignCase entry,
            CaseAttempt attempt,
            @Nullable SheetView sheet,
            @Nullable Measured measured) {}

    private final ReportContent report;
    private final Citations cite;

    SheetSections(ReportContent report, Citations cite) {
        this.report = report;
        this.cite = cite;
    }

    void addTo(Sections sections) {
        List<Attempt> attempts = report.dossier().cases().stream()
                .flatMap(entry -> entry.attempts().stream().map(attempt -> lookUp(entry, attempt)))
                .toList();
        if (attempts.stream().anyMatch(attempt -> attempt.measured() != null)) {
            Element section = sections.next("Measurements");
            add(
                    section,
                    "p.note",
                    "U is the expanded uncertainty, with a coverage factor of 2 (about 95 %). It is printed rounded up to two digits, and was judged exactly. A plot shows the permitted range as a green band, and each reading as a dot with a bar from −U to +U. “Straddling” means that the reading is too near a limit for the decision rule to decide, and “void” that the set-up was not shown to be right.");
            attempts.forEach(attempt -> readings(section, attempt));
        }
        if (report.records().sheets().stream()
                .anyMatch(sheet -> !sheet.answers().isEmpty())) {
            Element section = sections.next("Inspections");
            attempts.forEach(attempt -> checklist(section, attempt));
        }
    }

    private Attempt lookUp(CampaignCase entry, CaseAttempt attempt) {
        SheetView sheet = report.records().sheet(attempt.sheet()).orElse(null);
        Records.Observation seen = report.records().observations().get(attempt.key());
        if (sheet != null) {
            return new Attempt(entry, attempt, sheet, sheet.measured());
        }
        return new Attempt(entry, attempt, null, seen == null ? null : seen.measured());
    }

    private Element block(Element section, Attempt attempt) {
        Element block = add(section, "div");
        add(block, "h3", attempt.entry().id() + "\u2002" + attempt.entry().title());
        Element line = add(block, "p.source");
        Verdict verdict = attempt.attempt().verdict();
        add(line, "span." + Words.id(verdict), Words.word(verdict));
        line.appendText(
                " · " + cite.of(attempt.attempt()) + " · " + attempt.attempt().by());
        return block;
    }

    private void readings(Element section, Attempt attempt) {
        Measured measured = attempt.measured();
        if (measured == null) {
            return;
        }
        Element block = block(section, attempt);
        Element rows = Markup.table(block, "Quantity:36", "Reading:18", "U:15", "Limits:18", "Outcome:13");
        List<String> sources = measured.readings().stream()
                .flatMap(reading -> Stream.ofNullable(reading.source()))
                .distinct()
                .toList();
        measured.readings().forEach(reading -> reading(add(rows, "tr"), reading, sources.size() > 1));
        ReadingPlot.addAll(block, measured.readings());
        if (sources.size() == 1) {
            add(block, "p.note", "Source of the readings: " + sources.get(0));
        }
        add(block, "p.note", "Decision rule: " + measured.statement());
        if (attempt.sheet() != null) {
            enclosures(block, attempt.sheet());
        }
    }

    private static void reading(Element row, ReadingView reading, boolean withSource) {
        QuantityView quantity = reading.quantity();
        Element name = add(row, "td", quantity.title());
        addUnlessBlank(
                name,
                "div.dim",
                quantity.conditions().stream()
                        .map(condition -> (condition.name() + " " + condition.value() + " " + condition.unit()).strip())
                        .collect(Collectors.joining(", ")));
        addUnlessBlank(name, "div.dim", quantity.binding() ? "" : "Shows only that the set-up was right");
        if (withSource && reading.source() != null) {
            add(name, "div.dim", "Source: " + reading.source());
        }
        add(row, "td", reading.value() == null ? "–" : reading.value() + "\u00A0" + quantity.unit());
        add(
                row,
                "td",
                reading.uncertainty() == null ? "–" : "±" + stated(reading.uncertainty()) + "\u00A0" + quantity.unit());
        add(row, "td", quantity.limits());
        add(row, "td.outcome." + Words.id(reading.outcome()), Words.word(reading.outcome()));
    }

    /** Two significant digits, and never less than it is (JCGM 100, 7.2.6). */
    private static String stated(String uncertainty) {
        return new BigDecimal(uncertainty)
                .round(new MathContext(2, RoundingMode.UP))
                .toPlainString();
    }

    private void checklist(Element section, Attempt attempt) {
        SheetView sheet = attempt.sheet();
        if (sheet == null || sheet.answers().isEmpty()) {
            return;
        }
        Element block = block(section, attempt);
        Element rows = Markup.table(block, "Item and evidence:85", "Answer:15");
        for (AnswerRecord answer : sheet.answers()) {
            Element row = add(rows, "tr");
            Element item = add(row, "td", answer.item().text());
            addUnlessBlank(item, "div.dim", answer.item().binding() ? "" : "Does not decide the verdict");
            addUnlessBlank(item, "div.reason", answer.note());
            sheet.files().stream()
                    .filter(file -> answer.files().contains(file.id()))
                    .forEach(file -> file(item, file));
            ItemAnswer given = answer.answer();
            add(row, given == null ? "td" : "td.outcome." + Words.id(given), given == null ? "–" : Words.word(given));
        }
        enclosures(block, sheet);
    }

    private static void enclosures(Element block, SheetView sheet) {
        addUnlessBlank(block, "p.note", sheet.note().isBlank() ? "" : "Note: " + sheet.note());
        sheet.files().stream()
                .filter(file -> sheet.answers().stream()
                        .noneMatch(answer -> answer.files().contains(file.id())))
                .forEach(file -> file(block, file));
    }

    private static void file(Element parent, SheetFileView file) {
        add(add(parent, "div.attempt", "Evidence: " + file.name()), "div.octets", "SHA-256 " + file.sha256());
    }
}
