package dev.busproof.cli.run;

import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Evaluation;
import dev.busproof.engine.wave.Probing;
import dev.busproof.readings.wave.WaveformFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file behind {@code --waveform}, and how it is to be read. */
final class GivenWaveform {
    @Option(
            names = "--waveform",
            paramLabel = "FILE",
            description =
                    "Judges measure cases by this capture of an oscilloscope or a logic analyser, as CSV or VCD. They then need no rig.")
    private @Nullable Path path;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "The channel of the capture to judge, where several fit. A delay takes two.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--sender",
            paramLabel = "ADDRESS",
            description = "The device, where the capture has frames of others too.")
    private @Nullable String sender;

    @Option(
            names = "--vertical-uncertainty",
            paramLabel = "U",
            description = "Of the oscilloscope and its probe, as in '2 %% + 20 mV'. Default: 3 %%.")
    private @Nullable String uncertainty;

    /** @throws IllegalArgumentException if there are options for a capture, and no capture */
    boolean isNamed() {
        if (path == null && (!channels.isEmpty() || sender != null || uncertainty != null)) {
            throw new IllegalArgumentException("--channel, --sender and --vertical-uncertainty need --waveform.");
        }
        return path != null;
    }

    /**
     * Adds what the capture shows to the readings that were given otherwise.
     *
     * @param assumptions hears what the file left open
     * @throws IllegalArgumentException with a sentence that names the file
     */
    Map<CaseId, List<Reading>> addTo(
            Map<CaseId, List<Reading>> given, List<TestCase> selected, Consumer<String> assumptions) {
        if (path == null) {
            return given;
        }
        try {
            List<TestCase> meant =
                    selected.stream().filter(GivenWaveform::takesWaveform).toList();
            if (meant.isEmpty()) {
                throw new IllegalArgumentException("None of the chosen cases takes a waveform.");
            }
            Evaluation evaluation = evaluate(path, Probing.parse(channels, sender, uncertainty), assumptions);
            var all = new HashMap<>(given);
            meant.forEach(testCase -> all.merge(
                    testCase.id(), evaluation.readings(testCase.description().quantities()), GivenWaveform::joined));
            return all;
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(path + ": There is no such file.", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
        }
    }

    private static boolean takesWaveform(TestCase testCase) {
        return testCase.description().quantities().stream().anyMatch(quantity -> quantity.feature() != null);
    }

    private static List<Reading> joined(List<Reading> ofFile, List<Reading> ofCapture) {
        for (Reading reading : ofFile) {
            if (ofCapture.stream().anyMatch(other -> other.quantity().equals(reading.quantity()))) {
                throw new IllegalArgumentException(
                        "The file of readings has " + reading.quantity() + " too. Give it once.");
            }
        }
        return Stream.concat(ofFile.stream(), ofCapture.stream()).toList();
    }

    private static Evaluation evaluate(Path file, Probing probing, Consumer<String> assumptions) throws IOException {
        try (var in = new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            Capture capture = WaveformFile.read(in);
            capture.assumptions().forEach(assumptions);
            String hash = HexFormat.of().formatHex(in.getMessageDigest().digest());
            return new Evaluation(capture, probing, file.getFileName() + " (SHA-256 " + hash + ")");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
