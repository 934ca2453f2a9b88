package dev.busproof.orchestrator.exports;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.addUnlessBlank;

import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** One file that loads nothing and runs nothing. */
final class HtmlExport {
    private HtmlExport() {}

    static void write(Export export, OutputStream out) throws IOException {
        Document page = Markup.document(
                export.title() + (export.simulated() ? " (simulated)" : ""), HtmlExport.class, "export.css");
        add(page.head(), "meta")
                .attr("http-equiv", "Content-Security-Policy")
                .attr("content", "default-src 'none'; style-src 'unsafe-inline'");
        add(page.head(), "meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        Element body = page.body();
        add(body, "h1", export.title());
        if (export.simulated()) {
            add(body, "p.notice.simulated", "These results are simulated, all or in part, and certify nothing.");
        }
        export.notes().forEach(note -> add(body, "p.notice", note));
        Element facts = Markup.facts(body);
        export.facts().forEach(fact -> Markup.fact(facts, fact.name(), fact.value()));
        tally(add(body, "p.tally"), export.rows());
        Element rows = Markup.table(body, "Case:16", "Verdict:14", "Title and findings:70");
        export.rows().forEach(row -> row(add(rows, "tr"), row));
        add(body, "p.dim", "An export from Busproof. It is not signed, and is no test report.");
        out.write(("<!doctype html>\n" + page.outerHtml()).getBytes(StandardCharsets.UTF_8));
    }

    private static void tally(Element line, List<Export.Row> rows) {
        add(line, "b", Words.count(rows.size(), "case"));
        rows.stream()
                .collect(Collectors.groupingBy(Export.Row::verdict, TreeMap::new, Collectors.counting()))
                .forEach((verdict, count) ->
                        add(line, "span.verdict." + verdict, count + " " + verdict.replace('-', ' ')));
    }

    private static void row(Element line, Export.Row row) {
        add(line, "td.id", row.caseId());
        add(add(line, "td"), "span.verdict." + row.verdict(), Words.word(row.verdict()));
        Element cell = add(line, "td");
        if (row.details().isEmpty()) {
            add(cell, "div", row.title());
        } else {
            Element details = add(cell, "details").attr("open", row.verdict().equals("fail"));
            add(details, "summary", row.title());
            Element list = add(details, "ol");
            for (Export.Detail detail : row.details()) {
                Element item = add(list, detail.failed() ? "li.wrong" : "li", detail.title());
                detail.lines().forEach(text -> add(item, "div.dim", text));
            }
        }
        addUnlessBlank(cell, "div.reason", row.reason());
        row.values().forEach(value -> add(cell, "div.dim", value));
    }
}
