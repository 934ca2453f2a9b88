package dev.busproof.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Files that the simulated oscilloscope wrote, judged with no rig. */
class WaveformOptionTest {
    private static final String WIDTH = "1.2.2.7-pulse";

    @TempDir
    private Path folder;

    private static JsonNode run(String clause, String... options) throws IOException {
        var out = new StringWriter();
        new CommandLine(new RunCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(new StringWriter()))
                .execute(Stream.concat(Stream.of("--json", "--case", "tp1/" + clause), Stream.of(options))
                        .toArray(String[]::new));
        return new ObjectMapper().readTree(out.toString()).at("/results/0");
    }

    private Path record(String clause, String fault) throws IOException {
        run(
                clause,
                Stream.concat(
                                Stream.of("--virtual", "tp1-device", "--seed", "1", "--captures", folder.toString()),
                                Stream.ofNullable(fault).map(name -> "--fault=" + name))
                        .toArray(String[]::new));
        return folder.resolve("tp1-" + clause + ".csv");
    }

    private static JsonNode judge(String clause, Path file) throws IOException {
        return run(clause, "--waveform", file.toString());
    }

    private static Path keepingSamples(Path file, IntPredicate kept) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return Files.write(
                file,
                IntStream.range(0, lines.size())
                        .filter(line -> line == 0 || kept.test(line - 1))
                        .mapToObj(lines::get)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.2.7-pulse, , pass",
        "1.2.2.7-pulse, pulse-too-narrow, fail",
        "1.1.2-drop-a, , pass",
        "1.1.2-drop-a, drop-unregulated, fail",
        "1.1.4-reference, reference-pumped-up, fail",
        "1.2.2-delay, , pass",
        "1.2.2-delay, slow-optocoupler, fail",
        "1.2.2.5-current, , pass",
        "1.2.2.5-current, send-current-not-limited, fail"
    })
    void aFileGivesTheVerdictOfItsDevice(String clause, String fault, String verdict) throws IOException {
        JsonNode result = judge(clause, record(clause, fault));

        assertThat(result.path("verdict").asText()).as("%s", result).isEqualTo(verdict);
    }

    @Test
    void aFailureNamesItsPulseAndTheFile() throws IOException {
        JsonNode result = judge(WIDTH, record(WIDTH, "pulse-too-wide"));

        assertThat(result.path("reason").asText()).containsPattern("bit.* of character \\d+ \\(\\p{XDigit}{2}\\)");
        assertThat(result.at("/measured/readings/1/source").asText()).containsPattern("SHA-256 \\p{XDigit}{64}");
    }

    @ParameterizedTest
    @CsvSource({"4, 500 kS/s", "40, 50 kS/s"})
    void aCoarseCaptureIsInconclusiveAndNamesTheRateThatItNeeds(int every, String rate) throws IOException {
        JsonNode result = judge(WIDTH, keepingSamples(record(WIDTH, null), sample -> sample % every == 0));

        assertThat(result.path("verdict").asText()).isEqualTo("inconclusive");
        assertThat(result.path("reason").asText()).contains("the capture has " + rate + ", and this needs 2 MS/s");
    }

    @Test
    void anIdleLineDoesNotPass() throws IOException {
        JsonNode result = judge(WIDTH, keepingSamples(record(WIDTH, null), sample -> sample < 1500));

        assertThat(result.path("verdict").asText()).isEqualTo("inconclusive");
    }
}
