package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.RadioBench.ANSWER;
import static dev.busproof.agent.driver.RadioBench.METER;
import static dev.busproof.agent.driver.RadioBench.READ;
import static dev.busproof.agent.driver.RadioBench.next;
import static dev.busproof.agent.driver.RadioBench.ready;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.radio.CulDriver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.rf.CulStick;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver on a pseudo-terminal, with a simulated stick and a reference device behind it. */
@Execution(ExecutionMode.CONCURRENT)
@EnabledOnOs(OS.LINUX)
class CulDriverTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"3.5.3,", "3.5.3, numbered-control-not-disconnected", "3.6.1.1,", "3.6.1.1, domain-read-for-any-serial"
    })
    void casesGiveTheVerdictsOfTheVirtualRig(String clause, String fault) throws Exception {
        try (SimulatorHost host = RadioBench.host(fault);
                var served = new ServedRig(ReferenceDevice.RF_READY, host, null);
                var serving = new Serving(host)) {
            RadioBench.assertAsOnVirtualRig(
                    RigFile.load(Files.writeString(folder.resolve("rig.yaml"), served.rigFile())), clause, fault);
        }
    }

    @Test
    void speaksAsCulfwDoesAndPassesAMetersFrameOn() throws Exception {
        try (var stick = new Stick();
                OpenRig rig = stick.rig.open(1)) {
            rig.openRadioLink().send(ready(READ));
            Emission answer = next(rig);
            stick.cable.deliver(text("b0F44AE0C7856341201074447780B12436587255D80E0\r\n"));

            assertThat(answer.frame().orElseThrow().tpdu().encode())
                    .isEqualTo(ANSWER.tpdu().encode());
            assertThat(answer.level()).isEqualTo(-55);
            assertThat(next(rig)).isEqualTo(METER.atLevel(-90));
            assertThat(text(Octets.fromHex(stick.cable.allSent())))
                    .contains("V\nX21\nbrs\n")
                    .containsOnlyOnce("bss" + READ.encode().toHex().toUpperCase(Locale.ROOT) + "\nb\n");
        }
    }

    @Test
    void sendsAWrongCrcAndRefusesWhatItWouldChange() throws Exception {
        try (var stick = new Stick();
                OpenRig rig = stick.rig.open(1)) {
            RadioLink link = rig.openRadioLink();
            Octets octets = READ.encode();
            Octets damaged = octets.with(10, octets.u8(10) ^ 1);

            for (Emission beyond : List.of(
                    ready(READ).with(octets.with(0, octets.u8(0) + 1)),
                    ready(READ.withTpdu(Party.tpdu("00".repeat(50)))),
                    ready(READ).on(RfChannel.F2),
                    ready(READ).in(Envelope.usual(79)),
                    ready(READ).wantingAcks(1))) {
                assertThatThrownBy(() -> link.send(beyond)).as(beyond.summary()).isInstanceOf(BeyondEquipment.class);
            }
            link.send(ready(READ).with(damaged));

            assertThat(text(Octets.fromHex(stick.cable.allSent())))
                    .containsOnlyOnce("bss")
                    .containsIgnoringCase(damaged.toHex());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SMODE, '? (brs is unknown) Use one of V X', ERROR, HAS_MBUS",
        "b1, b2, ERROR, garbled a frame",
        "b1, 1, ERROR, garbled a frame",
        "'Use one of b V X', 'Use one of b V X\nnot compiled in', NOT_RUN, MBUS_NO_TX"
    })
    void aStickThatIsUnfitIsNotChargedToTheDevice(String usual, String instead, Verdict verdict, String cause)
            throws Exception {
        try (var stick = new Stick()) {
            stick.cable.inbound = line -> text(text(line).replace(usual, instead));

            CaseResult result = RadioBench.run(stick.rig, "3.6.2");

            assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
            assertThat(result.reason()).contains(cause);
        }
    }

    @Test
    void aStickThatFallsSilentPassesNoSilence() throws Exception {
        try (var stick = new Stick()) {
            stick.cable.outbound = Cable.once(line -> text(line).contains("112233445566"), line -> {
                stick.cable.inbound = unheard -> Octets.EMPTY;
                return line;
            });

            CaseResult result = RadioBench.run(stick.rig, "3.6.1.1");

            assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
            assertThat(result.reason()).contains("has stopped answering");
        }
    }

    @Test
    void isOpenedAnewAfterARestartAndAfterItWasUnplugged() throws Exception {
        try (var stick = new Stick();
                OpenRig rig = stick.rig.open(1)) {
            try (RadioLink link = rig.openRadioLink()) {
                stick.cable.fromHost(text("brx\n"));
                assertThatThrownBy(link::confirmWorking).hasMessageContaining("has stopped listening");
            }
            try (RadioLink link = rig.openRadioLink()) {
                stick.cable.unplug();
                assertThatThrownBy(link::confirmWorking).hasMessageContaining("is gone");
            }
            assertThatThrownBy(rig::openRadioLink).hasMessageContaining("There is no serial port");

            stick.cable.plugIn();
            rig.openRadioLink().confirmWorking();
        }
    }

    @Test
    void theHealthCheckTriesTheStickAndSendsNothing() throws Exception {
        try (var stick = new Stick()) {
            List<TestCase> check = List.of(Catalog.healthCheck(stick.rig.description()));

            assertThat(RadioBench.run(stick.rig, check).get(0).verdict()).isEqualTo(Verdict.PASS);
            assertThat(text(Octets.fromHex(stick.cable.allSent()))).doesNotContain("bss");
            stick.cable.unplug();
            assertThat(RadioBench.run(stick.rig, check).get(0).verdict()).isEqualTo(Verdict.ERROR);
        }
    }

    private static Octets text(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static String text(Octets octets) {
        return new String(octets.toArray(), StandardCharsets.US_ASCII);
    }

    private final class Stick implements AutoCloseable {
        final SerialCable cable = new SerialCable(folder);
        final Rig rig =
                RadioBench.rig(new CulDriver(new SerialSettings(cable.port.toString(), CulDriver.USUAL_BAUD)), null);
        private final SimulatorHost host;
        private final Serving serving;

        Stick() {
            cable.plugIn();
            host = RadioBench.host(null);
            var stick = new CulStick(host.site(), cable::fromInterface);
            cable.attach(characters -> host.execute(() -> stick.receive(characters)));
            serving = new Serving(host);
        }

        @Override
        public void close() throws InterruptedException {
            serving.close();
            host.close();
            cable.close();
        }
    }
}
