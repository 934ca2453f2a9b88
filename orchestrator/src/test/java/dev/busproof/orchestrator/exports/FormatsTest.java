package dev.busproof.orchestrator.exports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r\n=1", " \u00A0=1", "＝1", "a;=1", "a;\"=1", "a; \n@b"
            })
    void noCellBecomesAFormulaWhicheverSeparatorIsExpected(String text) throws IOException {
        CsvExport.write(export(text), out);

        assertThat(cells().get(1))
                .hasSize(7)
                .allSatisfy(cell ->
                        assertThat(cell.split(";")).noneMatch(part -> part.matches("(?s)[\\s\\h\"]*[-+=@＝].*")));
    }

    @Test
    void otherTextSurvivesInCsv() throws IOException {
        CsvExport.write(export("5 Ω, \"≤\"; a-b = c"), out);

        assertThat(out.toByteArray()).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(cells().get(1)).contains("5 Ω, \"≤\"; a-b = c").endsWith("1.500", "true");
    }

    @Test
    void theHtmlFileKeepsTextAsTextAndLoadsNothing() throws IOException {
        String text = "</title><script>alert(1)</script><img src=x> Ł";

        HtmlExport.write(export(text), out);

        Document page = Jsoup.parse(out.toString(StandardCharsets.UTF_8));
        assertThat(page.select("script, [src], [href]")).isEmpty();
        assertThat(page.select("h1, .reason, summary").eachText()).containsExactly(text, text, text);
        assertThat(page.select("style").first().data()).contains(".tally > *");
        assertThat(page.text()).contains("certify nothing");
    }

    private List<String[]> cells() throws IOException {
        return new CsvMapper()
                .enable(CsvParser.Feature.WRAP_AS_ARRAY)
                .readerFor(String[].class)
                .<String[]>readValues(out.toByteArray())
                .readAll();
    }

    private static Export export(String text) {
        var row = new Export.Row(
                text, text, "fail", text, 1.5, List.of(text), List.of(new Export.Detail(text, true, List.of(text))));
        return new Export("run", text, true, List.of(new Export.Fact("Device", text)), List.of(text), List.of(row), "");
    }
}
