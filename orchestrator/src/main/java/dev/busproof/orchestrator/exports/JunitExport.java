package dev.busproof.orchestrator.exports;

import dev.busproof.bundle.junit.JunitReport;
import dev.busproof.bundle.junit.JunitSuite;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class JunitExport {
    private JunitExport() {}

    static void write(Export export, OutputStream out) throws IOException {
        Map<String, String> properties =
                export.facts().stream().collect(Collectors.toMap(JunitExport::name, Export.Fact::value));
        List<JunitSuite.Case> cases = export.rows().stream()
                .map(row -> new JunitSuite.Case(row.caseId(), row.title(), row.verdict(), row.reason(), row.seconds()))
                .toList();
        JunitReport.write(new JunitSuite(export.title(), export.simulated(), properties, cases), out);
    }

    /** {@code catalogVersion}, from {@code Catalog version}. */
    private static String name(Export.Fact fact) {
        return Pattern.compile(" (.)")
                .matcher(fact.name().toLowerCase(Locale.ROOT))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }
}
