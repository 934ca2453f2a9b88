package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;

import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.ReportContent;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The test report, after ISO/IEC 17025:2017, 7.8. */
public final class ReportPdf {
    private ReportPdf() {}

    public static void write(ReportContent report, OutputStream out) throws IOException {
        Document document = Markup.document("Test report " + report.number(), ReportPdf.class, "report.css");
        add(document.head(), "meta")
                .attr("name", "author")
                .attr("content", report.dossier().labs().get(0).name());
        margins(report, document.body());
        Element contents = new FrontPage(report).addTo(document.body());

        var sections = new Sections(document, contents);
        var citations = new Citations(report);
        new SubjectSections(report).addTo(sections);
        new SessionSections(report, citations).addTo(sections);
        new ResultSections(report, citations).addTo(sections);
        new SheetSections(report, citations).addTo(sections);
        new ClosingSections(report, citations).addTo(sections);

        Element end = add(Objects.requireNonNull(document.body().lastElementChild()), "div.end");
        if (!Typesetter.printsAllOf(document)) {
            add(
                    end,
                    "p.note",
                    "A character that this document cannot print is given by its Unicode number, as [U+…]. The file results.json has every text as it was entered.");
        }
        add(end, "p.mark", "End of test report " + report.number());
        Typesetter.write(document, report.simulated(), out);
    }

    private static void margins(ReportContent report, Element body) {
        add(body, "div.top-left", "Test report " + report.number());
        Amendment amendment = report.amendment();
        if (report.simulated()) {
            add(body, "div.top-right.warning", "SIMULATED: this report certifies nothing");
        } else if (amendment != null) {
            add(body, "div.top-right", "Replaces " + amendment.replaces());
        }
        add(body, "div.bottom-left", "The results relate only to the item tested. Reproduce only in full.");
    }
}
