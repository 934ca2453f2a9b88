package dev.busproof.cli.analyze;

import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.codec.Layer;
import dev.busproof.codec.analysis.Analysis;
import dev.busproof.codec.analysis.Analyzer;
import dev.busproof.codec.trace.TraceException;
import dev.busproof.codec.trace.TraceLimits;
import dev.busproof.codec.trace.TraceReader;
import dev.busproof.codec.trace.TraceSink;
import dev.busproof.engine.Ids;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a trace that a user brings. A finding is no failure of the command, so the exit code stays 0. */
@Command(
        name = "analyze",
        sortOptions = false,
        description = "Finds what is wrong in a capture, a monitor export or lines of hex.",
        footer = {
            "",
            "Exits with 0 if the file could be read, whatever was found, and with 2 if it is refused.",
            "",
            "Examples:",
            "  busproof analyze capture.pcapng",
            "  busproof analyze --list --layer tp1 frames.txt"
        })
public final class AnalyzeCommand implements Runnable {
    private static final int MOST_FINDINGS = 20_000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "pcap, pcapng, ETS monitor XML or lines of hex, also packed with gzip. - is standard input.")
    private Path file;

    @Option(
            names = "--layer",
            paramLabel = "LAYER",
            description = "For lines of hex: knxip, cemi, emi1, emi2, tp1, usb or ft12. Default: recognised.")
    private @Nullable String layer;

    @Option(names = "--list", description = "Prints each telegram first; with --json, to standard error.")
    private boolean list;

    @Option(
            names = "--max-findings",
            paramLabel = "N",
            defaultValue = "10000",
            description = "How many findings of each kind are shown. All are counted. Default: ${DEFAULT-VALUE}.")
    private int maxFindings;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public void run() {
        if (maxFindings < 0 || maxFindings > MOST_FINDINGS) {
            throw CommandFailure.wrongUse("--max-findings must be between 0 and " + MOST_FINDINGS + ".");
        }
        String named = layer;
        var reader = new TraceReader(
                TraceLimits.USUAL,
                named == null ? null : CommandFailure.onWrongUse(() -> Ids.parse(Layer.class, named)));
        PrintWriter out = spec.commandLine().getOut();
        var listing = new AnalysisPrinter(json ? spec.commandLine().getErr() : out);
        Analysis analysis = analyze(reader, list ? listing::telegram : telegram -> {});
        if (json) {
            listing.flush();
            JsonOutput.print(out, AnalysisRecord.of(analysis));
        } else {
            listing.summary(analysis);
        }
    }

    private Analysis analyze(TraceReader reader, TraceSink listener) {
        try (InputStream in = open()) {
            return Analyzer.analyze(reader, in, maxFindings, listener);
        } catch (TraceException e) {
            throw CommandFailure.wrongUse(file + ": " + e.getMessage());
        } catch (NoSuchFileException e) {
            throw CommandFailure.wrongUse(file + ": There is no such file.");
        } catch (AccessDeniedException e) {
            throw CommandFailure.wrongUse(file + ": You are not allowed to read this file.");
        } catch (IOException e) {
            throw CommandFailure.wrongUse(file + ": The file cannot be read: " + e.getMessage() + ".");
        }
    }

    private InputStream open() throws IOException {
        if (file.toString().equals("-")) {
            return System.in;
        }
        TraceLimits.USUAL.checkSize(Files.size(file));
        // The stream of Files seeks to learn what is available, which a named pipe refuses.
        return Files.isRegularFile(file) ? Files.newInputStream(file) : new FileInputStream(file.toFile());
    }
}
