package dev.busproof.agent.rigfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.RigDescription;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RigFileTest {
    private static final String BENCH = """
            name: bench-1
            description: Prüfplatz am Fenster
            isolated: yes
            device:
              address: 127.0.0.1:3700
              label: Router
              discovery: unicast
            bus:
              tunnel: 127.0.0.1:3701
            load-switch: true
            declaration:
              knxip.tunnelling: off
            parameters:
              new-address: 1.2.10
            """;

    @TempDir
    private Path folder;

    private RigDescription load(byte[] content) throws Exception {
        return RigFile.load(Files.write(folder.resolve("rig.yaml"), content)).description();
    }

    private RigDescription load(String content) throws Exception {
        return load(content.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRealRigHasWhatItsFileSays() throws Exception {
        assertThat(load(BENCH))
                .isEqualTo(new RigDescription(
                        "bench-1",
                        "Prüfplatz am Fenster",
                        "Router at 127.0.0.1:3700",
                        false,
                        true,
                        Set.of(
                                Equipment.IP,
                                Equipment.DISCOVERY,
                                Equipment.BUS,
                                Equipment.HOST_LINK,
                                Equipment.LOAD_GENERATOR,
                                Equipment.SEPARATE_BUS,
                                Equipment.EXTENDED_FRAMES,
                                Equipment.SOURCE_OVERRIDE,
                                Equipment.LOAD_SWITCH),
                        Map.of("knxip.tunnelling", "off"),
                        Map.of("new-address", "1.2.10")));
    }

    @Test
    void aRigIsNotIsolatedAndDoesNotMulticastOnLoopbackUnlessItSaysSo() throws Exception {
        RigDescription rig = load("name: a\ndevice: {address: 127.0.0.1}");

        assertThat(rig.isolated()).isFalse();
        assertThat(rig.equipment()).containsExactly(Equipment.IP, Equipment.HOST_LINK);
    }

    @Test
    void aVirtualRigIsSimulatedAndNamesItsFaults() throws Exception {
        RigDescription rig = load("name: a\nvirtual:\n  device: ip-router\n  faults: [version-not-checked]");

        assertThat(rig.simulated()).isTrue();
        assertThat(rig.device()).endsWith("with version-not-checked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void filesFromWindowsReadLikeCleanOnes(String charset) throws Exception {
        String windows = BENCH.replace("\n", "\r\n");

        assertThat(load(windows.getBytes(charset))).isEqualTo(load(BENCH));
        assertThat(load(("\uFEFF" + windows).getBytes(charset))).isEqualTo(load(BENCH));
    }

    @Test
    void spacesCopiedFromAWebPageReadLikePlainOnes() throws Exception {
        assertThat(load(BENCH.replace("\n", " \n").replace(' ', '\u00A0'))).isEqualTo(load(BENCH));
    }

    @Test
    void aTitleOtherLetterCaseAndADecimalCommaChangeNothing() throws Exception {
        String plain = "name: a\nvirtual:\n  device: ip-router\nparameters:\n  answer-timeout: 2.5s\n";
        RigDescription typed = load(
                "Rig at the window\n\nName: a\nVIRTUAL:\n  Device: IP-Router\nParameters:\n  Answer-Timeout: 2,5 S\n");

        assertThat(typed)
                .usingRecursiveComparison()
                .ignoringFields("parameters")
                .isEqualTo(load(plain));
        assertThat(Durations.parse(typed.parameters().get("answer-timeout"))).hasMillis(2500);
        assertThatThrownBy(() -> load("isolated no\n" + plain)).hasMessageContaining("not valid YAML");
        assertThatThrownBy(() -> load(plain.replace("2.5", "2,500"))).hasMessageContaining("could be 2.500 or 2500");
    }

    @Test
    void aMarkdownFenceIsNamed() {
        assertThatThrownBy(() -> load("```yaml\n" + BENCH + "```\n"))
                .hasMessageContainingAll("rig.yaml:1: ", "Markdown fence");
    }

    @Test
    void aLegacyCodePageIsNotGuessed() {
        assertThatThrownBy(() -> load(BENCH.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageEndingWith("rig.yaml:2: This line is not UTF-8 text. Save the file as UTF-8.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bench-1          | bench 1             | 1  | cannot name a rig
            isolated: yes    | isolatd: yes        | 3  | 'isolatd' is not known here
            isolated: yes    | isolated: maybe     | 3  | neither true nor false
            isolated: yes    | name: again         | 3  | already stands in line 1
            isolated: yes    | virtual: {}         | 4  | is for real rigs
            127.0.0.1:3700   | 127.0.0.256         | 5  | not an IPv4 address
            127.0.0.1:3700   | 224.0.23.12         | 5  | not the address of one device
            127.0.0.1:3700   | 127.0.0.1:70000     | 5  | between 1 and 65535
            127.0.0.1:3700   | [a, b]              | 5  | must be a single value
            127.0.0.1:3700   | ""                  | 5  | has no value
            "  label"        | "\tlabel"           | 6  | indented with a tab
            label: Router    | label: a: b         | 6  | not valid YAML
            unicast          | broadcast           | 7  | multicast, unicast, none
            127.0.0.1:3701   | 127.0.0.1:3700      | 10 | other than the device
            knxip.tunnelling | tunnelling          | 12 | no declaration item
            1.2.10           | 1/2/10              | 14 | not an individual address
            """)
    void aMistakeIsReportedWithItsLine(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> load(BENCH.replace(right, wrong)))
                .isInstanceOf(RigFileException.class)
                .hasMessageContaining("rig.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void filesPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> load("#".repeat(TextFile.MAX_SIZE + 1))).hasMessageContaining("larger than 64 KiB");
        assertThatThrownBy(() -> load("[".repeat(5000)))
                .isInstanceOf(RigFileException.class)
                .hasMessageContaining("Nesting");
        assertThatThrownBy(() -> load("")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> RigFile.load(folder.resolve("absent"))).hasMessageContaining("no such file");
    }
}
