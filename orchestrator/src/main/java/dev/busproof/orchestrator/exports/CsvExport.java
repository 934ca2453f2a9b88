package dev.busproof.orchestrator.exports;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** RFC 4180, with the byte-order mark without which Excel misreads UTF-8. */
final class CsvExport {
    private static final List<String> COLUMNS =
            List.of("case", "title", "verdict", "reason", "details", "seconds", "simulated");
    private static final Pattern CONTROL_OR_BREAK = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");

    /** Where the list separator is a semicolon, a spreadsheet starts a cell there too, even within our quotes. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\p{Z}\\p{Cf}\"]*+[-+=@－＋＝＠])");

    private static final CsvMapper CSV = CsvMapper.builder()
            .enable(CsvGenerator.Feature.ALWAYS_QUOTE_STRINGS)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .build();

    private CsvExport() {}

    static void write(Export export, OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        try (SequenceWriter rows =
                CSV.writer(CsvSchema.emptySchema().withLineSeparator("\r\n")).writeValues(out)) {
            rows.write(COLUMNS);
            for (Export.Row row : export.rows()) {
                rows.write(Stream.of(
                                row.caseId(),
                                row.title(),
                                row.verdict(),
                                row.reason(),
                                String.join(" | ", row.values()),
                                String.format(Locale.ROOT, "%.3f", row.seconds()),
                                Boolean.toString(export.simulated()))
                        .map(CsvExport::asText)
                        .toList());
            }
        }
    }

    private static String asText(String cell) {
        return FORMULA.matcher(CONTROL_OR_BREAK.matcher(cell).replaceAll(" ")).replaceAll("$1'");
    }
}
