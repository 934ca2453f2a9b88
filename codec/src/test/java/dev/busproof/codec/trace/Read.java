package dev.busproof.codec.trace;

import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.analysis.Analyzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A file with all that was read from it. */
public record Read(List<TraceTelegram> telegrams, Analysis analysis) {
    public static Read of(byte[] file) {
        return of(file, new TraceReader(TraceLimits.USUAL, null));
    }

    public static Read of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Read of(byte[] file, TraceReader reader) {
        var telegrams = new ArrayList<TraceTelegram>();
        try {
            return new Read(telegrams, Analyzer.analyze(reader, new ByteArrayInputStream(file), 100, telegrams::add));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> octets() {
        return telegrams.stream().map(telegram -> telegram.octets().toHex()).toList();
    }

    public List<String> times() {
        return telegrams.stream()
                .map(telegram -> telegram.seen().stamp())
                .map(stamp -> stamp == null ? "none" : stamp.instant().toString())
                .toList();
    }

    public String notes() {
        return String.join("\n", analysis.reading().notes());
    }

    public String cutOff() {
        return analysis.reading().cutOff();
    }

    /** As in {@code sequence-gap 3}. */
    public List<String> findings() {
        return analysis.findings().stream()
                .map(finding -> finding.kind().id() + " " + finding.telegram())
                .toList();
    }
}
