package dev.busproof.cli.results;

import dev.busproof.engine.result.Verdict;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints results for people, as they come. */
public final class ResultPrinter {
    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("\\p{Cc}");

    private final PrintWriter out;

    public ResultPrinter(PrintWriter out) {
        this.out = out;
    }

    public void print(ResultLine result) {
        line(String.format(
                Locale.ROOT, "%-13s %-14s %s", result.caseId(), result.verdict().id(), result.title()));
        if (!result.reason().isEmpty()) {
            detail(result.reason());
        }
    }

    /** A line that belongs to the result above it. */
    public void detail(String text) {
        line("  " + text);
    }

    public void summary(List<ResultLine> results) {
        Map<Verdict, Long> counts = results.stream()
                .collect(Collectors.groupingBy(ResultLine::verdict, TreeMap::new, Collectors.counting()));
        String parts = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().id())
                .collect(Collectors.joining(", "));
        line("");
        line(results.size() + (results.size() == 1 ? " case" : " cases") + (parts.isEmpty() ? "" : ": " + parts));
    }

    /** Text from a device or a file must not steer the terminal. */
    public void line(String text) {
        out.println(CONTROL_CHARACTERS.matcher(text).replaceAll(" "));
        out.flush();
    }
}
