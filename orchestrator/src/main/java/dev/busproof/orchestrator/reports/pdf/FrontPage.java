package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.fact;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.Outcomes;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.protocol.Verdict;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** What somebody who reads one page must know. */
final class FrontPage {
    private static final int NAMED_FAILS = 12;

    private final ReportContent report;
    private final Dossier dossier;

    FrontPage(ReportContent report) {
        this.report = report;
        this.dossier = report.dossier();
    }

    /** Gives the empty table of contents. */
    Element addTo(Element body) {
        Element page = add(body, "div.front");
        Element letterhead = add(page, "div.letterhead");
        add(letterhead, "div.lab", dossier.labs().get(0).name());
        add(letterhead, "div.dim", dossier.particulars().labAddress().strip().replaceAll("\\s*\\R\\s*", " · "));
        Amendment amendment = report.amendment();
        add(page, "h1", amendment == null ? "Test report" : "Amended test report");
        add(page, "p.number", "No. " + report.number());
        if (report.simulated()) {
            Element box = add(page, "div.box.warning");
            add(box, "b", "This report certifies nothing. ");
            box.appendText("It holds results of a simulation, which say nothing about a real device.");
        }
        if (amendment != null) {
            Element box = add(page, "div.box");
            add(
                    box,
                    "b",
                    "This report replaces report " + amendment.replaces() + " of " + day(amendment.replacedIssuedAt())
                            + ". ");
            box.appendText("Section 1 gives the reason and the changes.");
        }
        keyFacts(Markup.facts(page));
        conclusion(add(page, "div.conclusion"));
        add(
                page,
                "p.note",
                "The results relate only to the item tested, as it was received. † marks data that the customer supplied, which can affect the validity of the results and for which the laboratory is not responsible. This report may be reproduced only in full, unless the laboratory agrees otherwise.");
        Element contents = add(page, "div.contents");
        add(contents, "h3", "Contents");
        return contents;
    }

    private void keyFacts(Element facts) {
        DeclarationView device = dossier.device();
        fact(facts, "Customer †", dossier.particulars().customerName());
        fact(
                facts,
                "Item tested †",
                device.manufacturer() + " " + device.model() + "\nSerial number " + device.serial() + ", hardware "
                        + device.hardwareVersion() + ", firmware " + device.firmwareVersion());
        fact(
                facts,
                "Tested for",
                dossier.scope().stream()
                        .map(suite -> suite.title() + (suite.leftOut() > 0 ? " (in part)" : ""))
                        .collect(Collectors.joining("; ", "KNX conformance: ", "")));
        fact(facts, "Dates of testing", period());
        fact(facts, "Date of issue", day(report.issuedAt()).toString());
        fact(facts, "Authorised by", Outcomes.name(report.campaign().approved().by()));
    }

    private void conclusion(Element box) {
        String label = Outcomes.of(dossier.conclusion());
        add(box, "div.dim", report.simulated() ? "Outcome of the simulation" : "Statement of conformity");
        add(box, report.simulated() ? "div.headline" : "div.headline." + Words.id(dossier.conclusion()), label);
        add(
                box,
                "p",
                switch (dossier.conclusion()) {
                    case CONFORMS ->
                        "The item passed every case that applies to it within the scope that the section “Method” gives.";
                    case CONFORMS_WITH_WAIVERS ->
                        "The item passed every case that applies to it within the scope that the section “Method” gives, except those that were waived.";
                    case DOES_NOT_CONFORM -> "The item failed " + failedCases() + ".";
                    case UNDECIDED -> "The results do not decide whether the item conforms.";
                });
        Element row = add(add(box, "table.tally"), "tr");
        figure(row, dossier.cases().size(), "Cases");
        for (Standing standing : Standing.values()) {
            long cases = count(entry -> entry.standing() == standing);
            if (cases > 0 || standing == Standing.PASSED || standing == Standing.FAILED) {
                figure(row, cases, Outcomes.of(standing));
            }
        }
        Markup.addUnlessBlank(box, "p", String.join(" ", reservations()));
    }

    private String failedCases() {
        List<CampaignCase> failed = dossier.casesThatAre(Standing.FAILED);
        String named = failed.stream().limit(NAMED_FAILS).map(CampaignCase::id).collect(Collectors.joining(", "));
        return failed.size() > NAMED_FAILS
                ? named + " and " + Words.count(failed.size() - NAMED_FAILS, "more case")
                : named;
    }

    /** What the figures would hide. */
    private List<String> reservations() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put(
                "Passed, but with a failed attempt",
                count(entry -> entry.standing() == Standing.PASSED
                        && entry.attempts().stream().anyMatch(attempt -> attempt.verdict() == Verdict.FAIL)));
        counts.put(
                "Ruled by a reviewer",
                count(entry -> entry.decisions().stream()
                        .anyMatch(decision -> decision.inForce()
                                && (decision.ruling() == Ruling.PASS || decision.ruling() == Ruling.FAIL))));
        counts.put(
                "Tested with equipment whose calibration was overdue or unknown",
                count(entry -> entry.attempts().stream()
                        .anyMatch(attempt -> attempt.counts() && attempt.has(FlagKind.CALIBRATION))));
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey() + ": " + Words.count(count.getValue(), "case") + ".")
                .toList();
    }

    private long count(Predicate<CampaignCase> condition) {
        return dossier.cases().stream().filter(condition).count();
    }

    private static void figure(Element row, long figure, String label) {
        Element cell = add(row, "td");
        add(cell, "div.figure", Long.toString(figure));
        add(cell, "div.dim", label);
    }

    private String period() {
        NavigableSet<LocalDate> days = new TreeSet<>();
        dossier.runs().stream()
                .flatMap(run -> Stream.concat(Stream.ofNullable(run.startedAt()), Stream.ofNullable(run.endedAt())))
                .forEach(time -> days.add(day(time)));
        report.records().sheets().stream().map(SheetView::performedOn).forEach(days::add);
        if (days.isEmpty()) {
            return "No test was made.";
        }
        return days.size() == 1 ? days.first().toString() : days.first() + " to " + days.last();
    }

    private LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, report.zone());
    }
}
