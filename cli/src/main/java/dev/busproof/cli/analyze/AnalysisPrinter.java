package dev.busproof.cli.analyze;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.analysis.Finding;
import dev.busproof.codec.trace.Reading;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Stamp;
import dev.busproof.codec.trace.TraceFormat;
import dev.busproof.codec.trace.TraceTelegram;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;

/** An analysis for people. */
final class AnalysisPrinter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd HH:mm:ss.SSSSSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final PrintWriter out;

    AnalysisPrinter(PrintWriter terminal) {
        // The terminal's writer flushes every line.
        this.out = new PrintWriter(new BufferedWriter(terminal));
    }

    void telegram(TraceTelegram telegram) {
        Stamp stamp = telegram.seen().stamp();
        Route route = telegram.route();
        String summary = telegram.layer()
                .decoder()
                .decode(telegram.octets())
                .frame()
                .map(Frame::summary)
                .orElse("Truncated frame " + telegram.octets());
        out.printf(
                Locale.ROOT,
                "%6d  %s%s%s%s%n",
                telegram.number(),
                stamp == null ? "" : TIME.format(stamp.instant()) + "  ",
                route == null ? "" : route.source() + " > " + route.destination() + "  ",
                telegram.snapped() ? "(snapped) " : "",
                summary);
    }

    void summary(Analysis analysis) {
        Reading reading = analysis.reading();
        String layers = reading.layers().stream().map(Layer::id).collect(Collectors.joining(", "));
        out.println(count(reading.telegrams(), "telegram") + " in "
                + reading.format().title() + (layers.isEmpty() ? "" : ", read as " + layers));
        if (reading.from() != null && reading.to() != null) {
            out.println("From " + TIME.format(reading.from()) + " to " + TIME.format(reading.to()));
        }
        if (reading.cutOff() != null) {
            out.println(reading.cutOff());
        }
        reading.notes().forEach(note -> out.println("Note: " + note));
        out.println();
        analysis.findings().forEach(finding -> finding(finding, reading.format()));
        out.println(tally(analysis));
        flush();
    }

    void flush() {
        out.flush();
    }

    private void finding(Finding finding, TraceFormat format) {
        out.println("Telegram " + finding.telegram() + " (" + format.unit() + " " + finding.place() + ")  "
                + finding.kind().id());
        out.println("  " + finding.message() + (finding.clause() == null ? "" : " [" + finding.clause() + "]"));
    }

    private static String tally(Analysis analysis) {
        if (analysis.findingCount() == 0) {
            return "No findings.";
        }
        String kinds = analysis.countsById().entrySet().stream()
                .map(kind -> String.format(Locale.ROOT, "%,d %s", kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(", "));
        int shown = analysis.findings().size();
        String rest = shown == analysis.findingCount()
                ? ""
                : String.format(Locale.ROOT, " %,d are shown; see --max-findings.", shown);
        return (shown == 0 ? "" : System.lineSeparator()) + count(analysis.findingCount(), "finding") + ": " + kinds
                + "." + rest;
    }

    private static String count(long amount, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", amount, noun, amount == 1 ? "" : "s");
    }
}
