package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.fact;

import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.campaigns.snapshot.Particulars;
import dev.busproof.orchestrator.campaigns.snapshot.ScopedSuite;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.ReportContent;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Who tested what, and by which method. */
final class SubjectSections {
    private final ReportContent report;
    private final Dossier dossier;
    private final Particulars particulars;

    SubjectSections(ReportContent report) {
        this.report = report;
        this.dossier = report.dossier();
        this.particulars = dossier.particulars();
    }

    void addTo(Sections sections) {
        Amendment amendment = report.amendment();
        if (amendment != null) {
            amendment(sections.next("Amendment"), amendment);
        }
        parties(Markup.facts(sections.next("Laboratory and customer")));
        item(Markup.facts(sections.next("Item tested")));
        method(sections.next("Method"));
    }

    private static void amendment(Element section, Amendment amendment) {
        Element facts = Markup.facts(section);
        fact(facts, "Replaces", "Report " + amendment.replaces() + ", which no longer holds");
        fact(facts, "Reason", amendment.reason());
        add(section, "h3", "Changes");
        if (amendment.changes().isEmpty()) {
            add(section, "p", "No result and no particular has changed.");
        } else {
            Element list = add(section, "ul");
            amendment.changes().forEach(change -> add(list, "li", change));
        }
    }

    private void parties(Element facts) {
        fact(facts, "Laboratory", dossier.labs().get(0).name() + "\n" + particulars.labAddress());
        dossier.labs().stream()
                .skip(1)
                .forEach(
                        lab -> fact(facts, "Further laboratory", lab.name() + " (" + lab.id() + ")\n" + lab.address()));
        fact(
                facts,
                "Place of testing",
                or(particulars.placeOfTesting(), "At the address of the laboratory that made each test"));
        fact(facts, "Customer †", particulars.customerName() + "\n" + particulars.customerAddress());
        fact(facts, "Campaign", "No. " + dossier.number() + " of the laboratory");
    }

    private void item(Element facts) {
        DeclarationView device = dossier.device();
        fact(facts, "Manufacturer †", device.manufacturer());
        fact(facts, "Model †", device.model());
        fact(facts, "Serial number †", device.serial());
        fact(facts, "Hardware †", device.hardwareVersion());
        fact(facts, "Firmware †", device.firmwareVersion());
        fact(facts, "Received on", Objects.toString(particulars.receivedOn(), "Not recorded"));
        fact(facts, "Condition", or(particulars.itemCondition(), "Not recorded"));
        fact(facts, "Sampling", "None by the laboratory. The results apply to the item as it was received.");
    }

    private void method(Element section) {
        Element rows = Markup.table(section, "Suite:24", "Document and edition:44", "Scope:32");
        for (ScopedSuite suite : dossier.scope()) {
            Element row = add(rows, "tr");
            add(row, "td", suite.title());
            add(add(row, "td", suite.document()), "div.dim", "Edition " + suite.edition());
            Element scope = add(
                    row,
                    "td",
                    Words.count(suite.cases(), "case")
                            + (suite.leftOut() > 0 ? "; " + suite.leftOut() + " more are left out" : ""));
            Markup.addUnlessBlank(scope, "div.dim", String.join(", ", suite.sections()));
        }
        Element facts = Markup.facts(section);
        add(fact(facts, "Catalog of cases", "Busproof, version "), "span.octets", dossier.catalogVersion());
        fact(
                facts,
                "Decision rule",
                "A case of protocol behaviour passes if the item was seen to do all that the clause demands, and fails if it was seen to break it. An attempt that was inconclusive, had an error or was not run decides nothing. A later pass does not cancel a fail: only a reviewer can, with a reason. The rule for measured values stands with the readings.");
        fact(facts, "Additions and deviations", or(particulars.deviations(), "None stated.") + errataHint());
        fact(facts, "Exclusions", or(particulars.exclusions(), "None stated.") + scopeHint());
    }

    private String errataHint() {
        return report.records().errata().isEmpty()
                ? ""
                : "\nThe section “Errata” gives the readings taken where the printed text is wrong or unclear.";
    }

    private String scopeHint() {
        boolean partial = dossier.scope().stream().anyMatch(suite -> suite.leftOut() > 0);
        return partial ? "\nThis report says nothing about the cases that the scope above leaves out." : "";
    }

    private static String or(String text, String otherwise) {
        return text.isBlank() ? otherwise : text;
    }
}
