package dev.busproof.cli.run;

import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.readings.wave.CsvWriter;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import dev.busproof.engine.measure.Measuring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.nio.file.Path;
import java.io.Writer;
import dev.busproof.cli.CommandFailure;

/** The folder behind {@code --captures}. It gets each waveform that a case read on a rig. */
final class CaptureFiles {
    @Option(
            names = "--captures",
            paramLabel = "FOLDER",
            description = "Writes the waveforms that the rig's oscilloscope recorded, as CSV.")
    private @Nullable Path folder;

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

    void write(List<CaseResult> results) throws IOException {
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
