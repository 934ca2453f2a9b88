package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.addUnlessBlank;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignCase;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.CaseDecision;
import dev.busproof.orchestrator.campaigns.snapshot.FlagKind;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.Outcomes;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Every case with every attempt, and what reviewers decided. */
final class ResultSections {
    private final ReportContent report;
    private final Citations cite;

    ResultSections(ReportContent report, Citations cite) {
        this.report = report;
        this.cite = cite;
    }

    void addTo(Sections sections) {
        results(sections.next("Results"));
        decisions(sections.next("Waivers and overruled verdicts"));
    }

    private void results(Element section) {
        add(
                section,
                "p.note",
                "Each case lists all of its attempts, oldest first. Its name is its suite and the clause of that suite's document.");
        Map<String, List<CampaignCase>> chapters = report.dossier().cases().stream()
                .collect(Collectors.groupingBy(this::chapterOf, LinkedHashMap::new, Collectors.toList()));
        chapters.forEach((chapter, cases) -> {
            add(section, "h3", chapter);
            Element rows = Markup.table(section, "Case:20", "Title and attempts:65", "Result:15");
            cases.forEach(entry -> result(add(rows, "tr"), entry));
        });
    }

    private String chapterOf(CampaignCase entry) {
        return report.dossier().scope().stream()
                .filter(suite -> entry.id().startsWith(suite.id() + "/"))
                .map(suite -> suite.title() + " · " + entry.chapter())
                .findFirst()
                .orElse(entry.chapter());
    }

    private void result(Element row, CampaignCase entry) {
        add(row, "td", entry.id());
        Element cell = add(row, "td", entry.title());
        if ((entry.attempts().isEmpty() && entry.decisions().isEmpty())
                || entry.standing() == Standing.NOT_APPLICABLE) {
            addUnlessBlank(cell, "div.dim", entry.reason());
        }
        entry.attempts().forEach(attempt -> attempt(add(cell, "div.attempt"), attempt));
        List<String> errata = report.records().errata().stream()
                .filter(erratum -> erratum.cases().contains(entry.id()))
                .map(cite::of)
                .toList();
        if (!errata.isEmpty()) {
            add(cell, "div.dim", (errata.size() == 1 ? "Erratum " : "Errata ") + String.join(", ", errata));
        }
        Element result = add(row, "td");
        add(result, "div.outcome." + Words.id(entry.standing()), Outcomes.of(entry.standing()));
        if (entry.decisions().stream()
                .anyMatch(decision -> decision.inForce() && decision.ruling() != Ruling.RETRACT)) {
            add(result, "div.dim", "by a reviewer");
        }
    }

    private void attempt(Element line, CaseAttempt attempt) {
        Records.Observation seen = report.records().observations().get(attempt.key());
        add(line, "span." + Words.id(attempt.verdict()), Words.word(attempt.verdict()));
        line.appendText(" · " + cite.of(attempt)
                + (seen == null || seen.telegram() == null ? "" : " · telegram " + seen.telegram())
                + (attempt.has(FlagKind.REMARK) ? " · see its remarks" : "")
                + (attempt.counts() ? "" : " · does not count"));
        addUnlessBlank(line, "div.reason", attempt.reason());
        attempt.flags().stream()
                .filter(flag -> flag.kind() != FlagKind.SIMULATED && flag.kind() != FlagKind.REMARK)
                .forEach(flag -> add(line, "div.reason.remark", flag.text()));
        if (seen != null) {
            seen.values()
                    .forEach(
                            value -> add(line, "div.reason", value.name() + ": " + value.value() + " " + value.unit()));
        }
    }

    private void decisions(Element section) {
        if (report.dossier().cases().stream()
                .allMatch(entry -> entry.decisions().isEmpty())) {
            add(section, "p", "No case was waived, and no verdict was overruled.");
            return;
        }
        Element rows = Markup.table(section, "Case:20", "Decision:16", "Reason:37", "By:27");
        for (CampaignCase entry : report.dossier().cases()) {
            for (CaseDecision decision : entry.decisions()) {
                Element row = add(rows, "tr");
                add(row, "td", entry.id());
                Element ruling = add(row, "td");
                add(ruling, decision.inForce() ? "b" : "span", Outcomes.of(decision.ruling()));
                if (!decision.inForce() && decision.ruling() != Ruling.RETRACT) {
                    add(ruling, "div.dim", "No longer in force");
                }
                add(row, "td", decision.signoff().note());
                add(
                        add(row, "td", Outcomes.name(decision.signoff().by())),
                        "div.dim",
                        cite.time(decision.signoff().at()));
            }
        }
    }
}
