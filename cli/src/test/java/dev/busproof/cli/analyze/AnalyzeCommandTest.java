package dev.busproof.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.cli.Busproof;
import dev.busproof.cli.ExitCode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code analyze} on the captures of virtual runs, where it is known what was wrong. */
class AnalyzeCommandTest {
    @TempDir
    Path temp;

    private record Ended(int code, String out, String err) {}

    private static Ended busproof(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int code = Busproof.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Ended(code, out.toString(), err.toString());
    }

    /** Each finding as its case and kind. The case stands in the comment that follows each packet. */
    private List<String> findingsOfRun(String... options) throws IOException {
        Path capture = temp.resolve("run.pcapng");
        busproof(Stream.concat(
                        Stream.of("run", "--virtual", "ip-router", "--seed", "1", "--pcap", capture.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
        List<String> cases = Pattern.compile("Telegram \\d+, knxip/(\\S+) step")
                .matcher(Files.readString(capture, StandardCharsets.ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
        JsonNode analysis = new ObjectMapper().readTree(busproof("analyze", capture.toString(), "--json").out);

        assertThat(analysis.path("telegrams").asInt()).isPositive().isEqualTo(cases.size());
        var findings = new ArrayList<String>();
        analysis.path("findings")
                .forEach(finding ->
                        findings.add(cases.get(finding.path("telegram").asInt() - 1) + " "
                                + finding.path("kind").asText()));
        return findings;
    }

    @Test
    void aSoundDevicesRunHasFindingsOnlyWhereTheTesterBreaksARuleOnPurpose() throws IOException {
        assertThat(findingsOfRun("--suite", "knxip"))
                .containsExactly(
                        "3.2.2 illegal-value",
                        "3.2.3 bad-length",
                        "3.2.4 bad-length",
                        "3.2.5 bad-length",
                        "4.2.11 missing-ack",
                        "5.2.3 sequence-reused",
                        "5.2.4 sequence-gap",
                        "5.2.7 missing-ack",
                        "7.1.3 bad-length",
                        "7.1.4 illegal-value",
                        "7.2.1 bad-length",
                        "7.2.2 bad-length",
                        "7.2.3 bad-length",
                        "7.4.1 bad-length",
                        "7.5.1 bad-length",
                        "7.5.2 bad-length",
                        "7.5.6 bad-length");
    }

    @ParameterizedTest
    @CsvSource({
        "management-ack-omitted, 4.2.1, missing-ack",
        "monitor-drops-check-octet, 5.2.5, bad-length",
        "duplicate-not-acknowledged, 5.2.3, missing-ack",
        "heartbeat-finds-only-tunnels, 3.5.1, ''"
    })
    void aSeededFaultShowsIfItBreaksARuleOfTheTrace(String fault, String clause, String kind) throws IOException {
        List<String> findings = findingsOfRun("--fault", fault, "--case", "knxip/" + clause);

        if (kind.isEmpty()) {
            assertThat(findings).isEmpty();
        } else {
            assertThat(findings).contains(clause + " " + kind);
        }
    }

    @Test
    void theTextNamesTelegramPlaceAndCause() throws IOException {
        Path file = Files.writeString(temp.resolve("bus.txt"), "# Hall\nBC 10 12 14 3D E3 00 80 00 C8 C4\n");

        Ended ended = busproof("analyze", "--list", file.toString());

        assertThat(ended.code).isZero();
        assertThat(ended.out)
                .contains(
                        "1.0.18 -> 2/4/61",
                        "1 telegram in lines of hex, read as tp1",
                        "Telegram 1 (line 2)  bad-check-octet",
                        "expected 0xC3, received 0xC4. [KNX 3/2/2, 2.2.4.6]",
                        "1 finding: 1 bad-check-octet.");
    }

    @Test
    void escapeCodesInAFileDoNotReachTheTerminal() throws IOException {
        Path file = Files.writeString(temp.resolve("pics.txt"), "\u001B[2Jknxip.routing = no\n");

        Ended ended = busproof("run", "--virtual", "ip-router", "--declaration", file.toString());

        assertThat(ended.err).contains("[2Jknxip.routing").doesNotContain("\u001B");
    }

    @Test
    void whatIsNoTraceIsWrongUse() throws IOException {
        Path letter = Files.writeString(temp.resolve("letter.txt"), "Dear lab,\n");

        for (Path file : List.of(letter, temp, temp.resolve("absent"))) {
            Ended ended = busproof("analyze", "--json", file.toString());
            assertThat(ended.code).isEqualTo(ExitCode.WRONG_USE);
            assertThat(ended.out).isEmpty();
            assertThat(ended.err).startsWith(file + ": ");
        }
    }

    @Test
    void aDeclarationFileRulesARunAndAnOptionRulesTheFile() throws IOException {
        String file = Files.writeString(
                        temp.resolve("pics.csv"), "Item;Value\r\nKNXIP.Routing;Nein\r\n", StandardCharsets.UTF_16)
                .toString();

        assertThat(busproof("run", "--virtual", "ip-router", "--case", "knxip/6.1.1", "--declaration", file).out)
                .contains("not-applicable");
        assertThat(busproof(
                                "run",
                                "--virtual",
                                "ip-router",
                                "--case",
                                "knxip/6.1.1",
                                "--declaration",
                                file,
                                "--declare",
                                "knxip.routing=true")
                        .out)
                .contains("1 pass");
    }
}
