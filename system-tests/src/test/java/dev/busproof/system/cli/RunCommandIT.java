package dev.busproof.system.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** {@code busproof run}, as scripts see it. */
class RunCommandIT {
    @TempDir
    Path temp;

    private static Command virtual(String... more) {
        return Command.busproof("run", "--virtual", "ip-router").with(more);
    }

    @Test
    void aSoundDeviceExitsWithZeroAndIsMarkedSimulated() {
        Outcome outcome = virtual("--suite", "knxip", "--json").run();

        assertThat(outcome.json().path("simulated").asBoolean()).isTrue();
        assertThat(outcome.json().path("results").findValuesAsText("verdict"))
                .contains("pass")
                .isSubsetOf("pass", "not-applicable");
        assertThat(outcome.exitCode()).isZero();
    }

    @Test
    void aFailureExitsWithOneAndNamesFieldAndValuesInBothReports() throws Exception {
        Path junit = temp.resolve("my report.xml");
        Outcome outcome = virtual(
                        "--fault",
                        "heartbeat-channel-not-checked",
                        "--case",
                        "knxip/3.5",
                        "--json",
                        "--junit",
                        junit.toString())
                .run();

        JsonNode failed = outcome.json().at("/results/1");
        assertThat(failed.path("case").asText()).isEqualTo("knxip/3.5.2");
        assertThat(failed.path("reason").asText())
                .contains("(telegram ", "status: expected 0x21 E_CONNECTION_ID, received 0x00 E_NO_ERROR");
        assertThat(outcome.exitCode()).isEqualTo(1);
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(suite.getAttribute("tests")).isEqualTo("4");
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
    }

    @Test
    void aDeviceThatDoesNotAnswerExitsWithThreeAndPassesNothing() throws IOException {
        try (var mute = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Outcome outcome = Command.busproof("run", "--device", "127.0.0.1:" + mute.getLocalPort(), "--json")
                    .run();

            assertThat(outcome.json().path("results").findValuesAsText("verdict"))
                    .contains("inconclusive")
                    .doesNotContain("pass", "fail");
            assertThat(outcome.err()).containsOnlyOnce("The device does not answer");
            assertThat(outcome.exitCode()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "run, Name one target",
        "run --virtual toaster, ip-router",
        "run --virtual ip-router --case 9.9, no case or section",
        "run --virtual ip-router --param repeats=0, not between",
        "run --rig missing.yaml, missing.yaml",
        "decode --layer knxip 0x6, odd number"
    })
    void wrongUseExitsWithTwoAndNamesTheCause(String words, String cause) {
        Outcome outcome = Command.busproof(words.split(" ")).run();

        assertThat(outcome.err()).contains(cause).doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    @Test
    void aSignalCancelsTheRunAndStillCleansUpAndReports() throws IOException {
        try (Running run = onRig("pace: real-time", "--case", "knxip/3.5.3,knxip/3.6.1", "-v")
                .start()) {
            run.awaitText("Stay silent");
            run.signal("TERM");
            Outcome outcome = run.awaitEnd();

            assertThat(outcome.json().path("results").findValuesAsText("verdict"))
                    .containsExactly("not-run", "not-run");
            assertThat(outcome.err()).contains("DISCONNECT_RESPONSE");
            assertThat(outcome.exitCode()).isEqualTo(3);
        }
    }

    @Test
    void aPromptWithNobodyAtTheTerminalIsNotRunAndTheRunGoesOn() throws IOException {
        Outcome outcome =
                onRig("hands: person", "--case", "knxip/4.2.12,knxip/3.5.1").run();

        assertThat(outcome.json().path("results").findValuesAsText("verdict")).containsExactly("not-run", "pass");
        assertThat(outcome.json().at("/results/0/reason").asText()).startsWith("Nobody is there to answer.");
    }

    @Test
    void promptsAreAnsweredInTheTerminal() throws IOException {
        Outcome outcome = onRig("hands: person", "--case", "knxip/4.2.12")
                .behind(List.of("sh", "-c", "while echo 1; do sleep 0.1; done | \"$@\"", "sh"))
                .run();

        assertThat(outcome.err()).contains("Pull the bus terminal", "Plug the bus terminal");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    }

    @Test
    void decodeGivesFieldsAndDefects() {
        JsonNode frame = Command.busproof("decode", "--layer", "tp1", "BC 11 FD 12 34 C4 00 80 56 78 9A 78", "--json")
                .run()
                .json();

        assertThat(frame.path("summary").asText()).contains("1.1.253", "2/2/52");
        assertThat(frame.path("fields")).isNotEmpty();
        assertThat(frame.path("defects").toString()).contains("0x79");
    }

    private Command onRig(String option, String... more) throws IOException {
        Path rig = Files.writeString(
                temp.resolve("rig.yaml"), "name: bench\nvirtual: {device: ip-router, " + option + "}\n");
        return Command.busproof("run", "--rig", rig.toString(), "--json").with(more);
    }
}
