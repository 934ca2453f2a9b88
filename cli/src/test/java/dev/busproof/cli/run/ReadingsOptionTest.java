package dev.busproof.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ReadingsOptionTest {
    private static final String FILE = """
            case;quantity;value;unit;uncertainty
            tp1/1.2.2.3-current;voltage-20v;20,01;V;0,02
            tp1/1.2.2.3-current;current-20v;CURRENT;mA;0,05
            tp1/1.2.2.3-current;voltage-32v;31,98;V;0,02
            tp1/1.2.2.3-current;current-32v;7,4;mA;0,05
            """;

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();

    private int run(String current, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("readings.csv"), FILE.replace("CURRENT", current));
        return new CommandLine(new RunCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(new StringWriter()))
                .execute(Stream.concat(Stream.of("--readings", file.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11,9  | --json                                    | 0 | pass
            11,99 | --json                                    | 3 | inconclusive
            11,99 | --json --param decision-rule=simple       | 0 | pass
            12,1  | --json                                    | 1 | fail
            12,1  | --json --virtual ip-router                | 1 | fail
            12,1  | --json --declare tp1.standard-load=false  | 0 | not-applicable
            """)
    void theFileIsJudgedWithOrWithoutARig(String current, String options, int exitCode, String verdict)
            throws IOException {
        assertThat(run(current, options)).isEqualTo(exitCode);

        JsonNode results = new ObjectMapper().readTree(out.toString()).path("results");
        assertThat(results).hasSize(1);
        assertThat(results.at("/0/verdict").asText()).isEqualTo(verdict);
    }

    @Test
    void theRecordNamesTheRuleAndTheFileAndAChecklistStaysOpen() throws IOException {
        assertThat(run("11,9", "--json --case tp1/1.2.2.3")).isEqualTo(3);

        JsonNode results = new ObjectMapper().readTree(out.toString()).path("results");
        assertThat(results.at("/0/measured/decisionRule").asText()).isEqualTo("guard-band");
        assertThat(results.at("/0/measured/readings/1/source").asText())
                .matches("readings\\.csv \\(SHA-256 \\p{XDigit}{64}\\)");
        assertThat(results.at("/1/verdict").asText()).isEqualTo("not-run");
        assertThat(results.at("/1/reason").asText()).contains("on a sheet");
    }
}
