package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.RadioBench.ANSWER;
import static dev.busproof.agent.driver.RadioBench.METER;
import static dev.busproof.agent.driver.RadioBench.READ;
import static dev.busproof.agent.driver.RadioBench.next;
import static dev.busproof.agent.driver.RadioBench.ready;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.radio.CulDriver;
import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.agent.driver.radio.RtlSdrDriver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.rf.Air;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our chips, as a signal, through the real rtl_433. */
@Execution(ExecutionMode.CONCURRENT)
@EnabledOnOs(OS.LINUX)
class RtlSdrDriverTest {
    @TempDir
    Path folder;

    /** With two to six blocks, the last of them full or of one octet. */
    private static List<Emission> frames() {
        return Stream.of(RfInfo.BIDIRECTIONAL, RfInfo.TRANSMIT_ONLY)
                .flatMap(info -> IntStream.of(2, 10, 11, 26, 27, 60)
                        .mapToObj(length ->
                                ready(ANSWER.withInfo(info).withTpdu(Party.tpdu("0340" + "C5".repeat(length - 2))))))
                .toList();
    }

    private static RadioDriver sniffer(Path program) {
        return new RtlSdrDriver(program.toString(), "0", new BigDecimal("20.7"), -3);
    }

    @Test
    void givesBackTheFramesThatWentIn() throws Exception {
        var sent = new ArrayList<>(frames());
        sent.add(METER);
        sent.add(ready(ANSWER.withTpdu(Party.tpdu("03 40 FF 58"))));
        sent.add(ready(ANSWER.withTpdu(Party.tpdu("03 40" + "5A".repeat(100)))));
        sent.add(ready(ANSWER).with(ANSWER.encode().with(10, 0)));
        sent.add(ready(ANSWER).with(ANSWER.encode().slice(0, 15)));
        sent.add(ready(ANSWER).in(Envelope.usual(Envelope.SHORTEST_PREAMBLE)));
        sent.add(ready(ANSWER.asMulti(true)).wantingAcks(2));
        try (var antenna = new Antenna(folder);
                OpenRig rig = RadioBench.rig(null, sniffer(antenna.program)).open(1)) {
            RadioLink link = rig.openRadioLink();

            sent.forEach(antenna::hear);

            for (Emission emission : sent) {
                assertThat(next(rig)).isEqualTo(Emission.of(RfChannel.F1, emission.octets()));
            }
            link.confirmWorking();
            assertThat(rig.await(rig.now())).isEmpty();
            assertThatThrownBy(() -> link.send(ready(READ))).isInstanceOf(BeyondEquipment.class);
        }
    }

    /** It knows the sync word, the coding, the blocks and the CRC from elsewhere. */
    @Test
    void theProgramsOwnDecoderAcceptsOurChips() throws Exception {
        Antenna.requireRtl433();
        Path file = Files.write(folder.resolve("knx_868.3M_1000k.cu8"), Antenna.noise(200_000));
        Files.write(file, Antenna.samples(frames()), StandardOpenOption.APPEND);

        Process decoder = new ProcessBuilder(
                        "rtl_433",
                        "-c",
                        "0",
                        "-R",
                        "105",
                        "-F",
                        "json",
                        "-f",
                        "868.3M",
                        "-s",
                        "1000k",
                        "-r",
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines = decoder.inputReader().lines().toList();

        assertThat(lines).hasSameSizeAs(frames());
        for (int i = 0; i < lines.size(); i++) {
            assertThat(lines.get(i))
                    .contains(
                            Blocks.withoutCrcs(frames().get(i).octets()).from(1).toHex(), "\"CRC\"");
        }
    }

    @ParameterizedTest
    @CsvSource({"3.6.2,", "3.6.2, unknown-descriptor-gives-mask"})
    void besideACulStickCasesGiveTheVerdictsOfTheVirtualRig(String clause, String fault) throws Exception {
        try (var antenna = new Antenna(folder);
                SimulatorHost host = RadioBench.host(fault);
                SimulatedPort cul = SimulatedPort.cul(host)) {
            host.site().air().join(true).listen(antenna::hear);
            try (var serving = new Serving(host)) {
                var sender = new CulDriver(new SerialSettings(cul.path(), CulDriver.USUAL_BAUD));
                RadioBench.assertAsOnVirtualRig(RadioBench.rig(sender, sniffer(antenna.program)), clause, fault);
            }
        }
    }

    @Test
    void theRigsOwnFrameIsLeftOutOnceAndMustBeHeard() throws Exception {
        Emission toNobody = ready(READ.withId(RfId.parse("112233445566"), true));
        try (var antenna = new Antenna(folder);
                SimulatorHost host = RadioBench.host(null);
                SimulatedPort cul = SimulatedPort.cul(host)) {
            Air.Station station = host.site().air().join(true);
            station.listen(emission -> List.of(emission, emission, METER).forEach(antenna::hear));
            var sender = new CulDriver(new SerialSettings(cul.path(), CulDriver.USUAL_BAUD));
            try (var serving = new Serving(host);
                    OpenRig rig =
                            RadioBench.rig(sender, sniffer(antenna.program)).open(1)) {
                RadioLink link = rig.openRadioLink();

                link.send(toNobody);
                assertThat(List.of(next(rig), next(rig))).containsExactly(toNobody, METER);

                host.execute(() -> station.listen(unheard -> {}));
                assertThatThrownBy(() -> link.send(toNobody))
                        .isExactlyInstanceOf(RigFailure.class)
                        .hasMessageContaining("did not hear");
            }
        }
    }

    @Test
    void aProgramThatHangsIsNoWitnessOfSilenceAndIsEnded() throws Exception {
        try (var antenna = new Antenna(folder)) {
            try (OpenRig rig = RadioBench.rig(null, sniffer(antenna.program)).open(1)) {
                RadioLink link = rig.openRadioLink();
                assertThat(programs()).hasSize(1);
                assertThat(new ProcessBuilder(
                                        "sh",
                                        "-c",
                                        "kill -STOP " + programs().get(0).pid())
                                .start()
                                .waitFor())
                        .isZero();
                rig.await(rig.now().plusMillis(500));

                assertThatThrownBy(link::confirmWorking).hasMessageContaining("gives no samples");
            }
            assertThat(programs()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "echo usb_open error -3 >&2, plugdev",
        "echo usb_claim_interface error -6 >&2, dvb_usb_rtl28xxu",
        "echo No supported devices found. >&2, is not plugged in",
        "echo Async read stalled >&2, Async read stalled",
        "echo nonsense; exec sleep 20, cannot be read"
    })
    void aProgramThatFailsNamesItsCause(String line, String cause) throws IOException {
        try (OpenRig rig =
                RadioBench.rig(null, sniffer(Antenna.script(folder, line))).open(1)) {
            assertThatThrownBy(rig::openRadioLink)
                    .isExactlyInstanceOf(RigFailure.class)
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void aMissingProgramNamesItsPackage() {
        try (OpenRig rig =
                RadioBench.rig(null, sniffer(folder.resolve("absent"))).open(1)) {
            assertThatThrownBy(rig::openRadioLink).hasMessageContaining("Debian: rtl-433");
        }
    }

    private List<ProcessHandle> programs() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(folder.toString()))
                .toList();
    }
}
