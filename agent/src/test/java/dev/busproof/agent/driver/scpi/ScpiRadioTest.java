package dev.busproof.agent.driver.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The RF instruments, from a rig file to a real socket. */
class ScpiRadioTest {
    private static final Tuning F1 = Tuning.of(868_300_000, 32_768);
    private static final Emission TELEGRAM = Emission.of(
            RfChannel.F1, Party.MASTER.systemBroadcast(Party.tpdu("01 00")).withLfn(5));
    private static final String RIG = """
            name: bench
            device: {address: 127.0.0.1}
            instruments:
              rf-frequency:
                equipment: SA-1
                address: HOST
                set-up: ['FREQ:CENT {hertz}', 'CALC:MARK:MAX']
                query: CALC:MARK:X?
                uncertainty: 200 Hz
              rf-generator:
                equipment: SG-1
                address: HOST
                start: ['FREQ {hertz}', 'RATE {chip-rate}', 'POW {level}', 'OUTP ON']
                telegram: ['DATA {frame-number},{octets}', 'CHIPS {chips}']
                path-loss: 31,5 dB
                uncertainty: 1.2 dB
              rf-counter: {equipment: FC-1, address: "HOST", query: 'TOT?'}
            """;

    @TempDir
    private Path folder;

    private final List<Exchange> log = new ArrayList<>();
    private LoopbackInstrument instrument;
    private OpenRig rig;

    @BeforeEach
    void start() throws Exception {
        instrument = new LoopbackInstrument();
        rig = load(RIG).open(1);
    }

    @AfterEach
    void stop() throws IOException {
        rig.close();
        instrument.close();
    }

    private Rig load(String yaml) throws Exception {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), yaml.replace("HOST", instrument.address())));
    }

    @Test
    void theAnalyserIsTunedBeforeItIsRead() throws Exception {
        instrument.overrides.put("CALC:MARK:X?", "8.68303473E+08\n");

        Instruments.Sample sample = rig.instruments().read(Signal.RF_FREQUENCY, F1, log::add);

        assertThat(sample.value().in("MHz")).isEqualByComparingTo("868.303473");
        assertThat(instrument.heard).containsSubsequence("FREQ:CENT 868300000", "CALC:MARK:MAX", "CALC:MARK:X?");
        assertThat(load(RIG).description().equipment())
                .contains(Equipment.RF_ANALYSER, Equipment.RF_GENERATOR, Equipment.RF_COUNTER);
        assertThat(load(RIG).description().inventory()).containsExactly("FC-1", "SA-1", "SG-1");
    }

    @Test
    void theGeneratorMakesUpForThePathAndSendsEachTelegramOfWhichOneIsLogged() {
        String data = "DATA 5," + TELEGRAM.octets().toHex();
        try (RfGenerator generator = rig.instruments().startGenerator(F1.offBy(-25, 2), -77, log::add)) {
            IntStream.range(0, 20).forEach(index -> generator.send(TELEGRAM));
            assertThat(generator.level().value().toString()).isEqualTo("-77 dBm");
            assertThat(generator
                            .level()
                            .uncertainty()
                            .of(generator.level().value())
                            .number())
                    .isEqualByComparingTo("1.2");
        }

        assertThat(instrument.heard)
                .containsSubsequence(
                        "FREQ 868278292.5",
                        "RATE 33423.36",
                        "POW -45.5",
                        "OUTP ON",
                        data,
                        "CHIPS " + TELEGRAM.chips().text(),
                        "OUTP OFF")
                .filteredOn(data::equals)
                .hasSize(20);
        assertThat(log).extracting(Exchange::sent).containsOnlyOnce(data, "OUTP OFF");
    }

    @Test
    void aGeneratorThatFailsInARunIsSwitchedOffAndItsComplaintIsKept() {
        try (RfGenerator generator = rig.instruments().startGenerator(F1, -77, log::add)) {
            generator.send(TELEGRAM);
            instrument.overrides.put("SYST:ERR?", "-222,\"Data out of range\"\n");
            assertThatThrownBy(() -> generator.send(TELEGRAM))
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContaining("out of range")
                    .message()
                    .hasSizeLessThan(400);
            instrument.overrides.clear();
        }

        assertThat(log).extracting(Exchange::received).contains("-222,\"Data out of range\"");
        assertThat(instrument.heard).contains("OUTP OFF");
    }

    @Test
    void aGeneratorThatRefusesItsSettingIsSwitchedOff() {
        instrument.overrides.put("SYST:ERR?", "-222,\"Data out of range\"\n");

        assertThatThrownBy(() -> rig.instruments().startGenerator(F1, -77, log::add))
                .hasMessageContaining("after FREQ");
        assertThat(instrument.heard).contains("OUTP OFF").doesNotContain("OUTP ON");
    }

    @Test
    void theCounterGivesWholeNumbersOnly() {
        instrument.overrides.put("TOT?", "+1.00200000E+003\n");
        assertThat(rig.instruments().receptions(log::add)).isEqualTo(1002);

        instrument.overrides.put("TOT?", "49.98\n");
        assertThatThrownBy(() -> rig.instruments().receptions(log::add)).hasMessageContaining("no count");
    }

    @ParameterizedTest
    @CsvSource({
        "POW {level}, POW -50, must set {level}",
        "CENT {hertz}, CENT {herz}, {herz} is not known here",
        "'31,5 dB', -3 dB, is not between 0 dB",
        "1.2 dB, 1.2, as in 1.5 dB"
    })
    void aMistakeInTheFileIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(RIG.replace(right, wrong))).hasMessageContaining(message);
    }
}
