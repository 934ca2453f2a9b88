package dev.busproof.cli.run;

import dev.busproof.cli.CommandFailure;
import dev.busproof.engine.measure.Measuring;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.wave.Capture;
import dev.busproof.readings.wave.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder behind {@code --captures}. It gets each waveform that a case read on a rig. */
final class CaptureFiles implements RunListener {
    @Option(
            names = "--captures",
            paramLabel = "FOLDER",
            description = "Writes the waveforms that the rig's oscilloscope recorded, as CSV.")
    private @Nullable Path folder;

    private final List<CaseResult> results = new ArrayList<>();

    @Override
    public void caseEnded(CaseResult result) {
        if (folder != null) {
            results.add(result);
        }
    }

    /** Before the run, so that a wrong path does not cost its results. */
    void create() {
        try {
            if (folder != null) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw CommandFailure.wrongUse("Cannot make the folder " + folder + ".");
        }
    }

    void write() throws IOException {
        for (CaseResult result : results) {
            Measuring measuring = result.measuring();
            if (folder != null && measuring != null) {
                write(folder, result.caseId().toString().replace('/', '-'), measuring.captures());
            }
        }
    }

    private static void write(Path folder, String name, List<Capture> captures) throws IOException {
        for (int index = 0; index < captures.size(); index++) {
            String number = captures.size() == 1 ? "" : "-" + (index + 1);
            try (Writer out = Files.newBufferedWriter(folder.resolve(name + number + ".csv"))) {
                CsvWriter.write(captures.get(index), out);
            }
        }
    }
}
