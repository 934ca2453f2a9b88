package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.fact;

import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.reports.content.Outcomes;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** What the results rest on, and who answers for them. */
final class ClosingSections {
    private final ReportContent report;
    private final Records records;
    private final Citations cite;

    ClosingSections(ReportContent report, Citations cite) {
        this.cite = cite;
        this.report = report;
        this.records = report.records();
    }

    void addTo(Sections sections) {
        errata(sections.next("Errata"));
        declaration(sections.next("Declaration †"));
        files(sections.next("Evidence"));
        authorisation(sections.next("Authorisation").addClass("block"));
    }

    private void errata(Element section) {
        if (records.errata().isEmpty()) {
            add(section, "p", "No erratum touches a case that applies.");
            return;
        }
        add(
                section,
                "p.note",
                "Where the printed text is wrong or unclear, it was read as follows. Each result names the errata that it rests on.");
        Element rows = Markup.table(section, "Erratum:20", "The printed text:40", "The reading taken:40")
                .addClass("dense");
        for (Records.AppliedErratum erratum : records.errata()) {
            Element row = add(rows, "tr");
            add(add(row, "td", cite.of(erratum)), "div.dim", erratum.id());
            add(row, "td", erratum.printed());
            add(row, "td", erratum.reading());
        }
    }

    private void declaration(Element section) {
        add(
                section,
                "p.note",
                "The customer supplied these data (version "
                        + report.dossier().device().version()
                        + "). They decide which cases apply and what those expect.");
        List<Records.Declared> printed = records.declaration().stream()
                .filter(item -> records.printedItems().contains(item.id()))
                .toList();
        if (printed.size() < records.declaration().size()) {
            add(
                    section,
                    "p.note",
                    "Items of other suites that have their default value are left out here; results.json has them all.");
        }
        declared(section, "Declared", printed);
        declared(section, "Parameter", records.parameters());
    }

    private static void declared(Element section, String heading, List<Records.Declared> items) {
        if (items.isEmpty()) {
            return;
        }
        Element rows = Markup.table(section, heading + ":70", "Value:30").addClass("dense");
        for (Records.Declared item : items) {
            Element row = add(rows, "tr");
            add(row, "td", item.title());
            add(
                    row,
                    "td",
                    switch (item.value()) {
                        case "true" -> "Yes";
                        case "false" -> "No";
                        default -> item.value();
                    });
        }
    }

    private void files(Element section) {
        add(
                section,
                "p",
                "This report is issued in the bundle " + report.number()
                        + ".zip, with its content as results.json and the files below. The bundle is signed with the Ed25519 key "
                        + report.signingKey() + ". To check it, get the key file from the issuer and run:");
        add(section, "p.octets.command", "busproof verify " + report.number() + ".zip --key signing-key.pem");
        if (records.files().isEmpty()) {
            return;
        }
        Element rows = Markup.table(section, "File and SHA-256:68", "Content:32");
        for (EnclosedFile file : records.files()) {
            Element row = add(rows, "tr");
            add(add(row, "td", file.path()), "div.octets.dim", file.sha256());
            add(row, "td", file.description());
        }
    }

    private void authorisation(Element section) {
        Element facts = Markup.facts(section);
        fact(
                facts,
                "Tested by",
                report.dossier().testers().stream().map(Outcomes::name).collect(Collectors.joining(", ")));
        signoff(facts, "Submitted by", report.campaign().submitted());
        signoff(facts, "Reviewed and authorised by", report.campaign().approved());
        add(fact(facts, "Issued by", report.issuedBy()), "div.dim", Words.minute(report.issuedAt(), report.zone()));
        add(
                section,
                "p.note",
                "The reviewer made none of the tests. The report was authorised electronically, and the signature of its bundle stands for a written one.");
    }

    private void signoff(Element facts, String name, Signoff signoff) {
        Element cell = fact(facts, name, Outcomes.name(signoff.by()));
        add(cell, "div.dim", Words.word(signoff.by().role()) + ", " + Words.minute(signoff.at(), report.zone()));
        Markup.addUnlessBlank(cell, "div", signoff.note());
    }
}
