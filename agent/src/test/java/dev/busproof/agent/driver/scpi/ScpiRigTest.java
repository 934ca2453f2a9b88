package dev.busproof.agent.driver.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** From a rig file through the driver and a real socket to a verdict. */
class ScpiRigTest {
    private static final String CURRENT = "MEAS:CURR:DC?";
    private static final String RIG = """
            name: bench
            isolated: true
            device: {address: 127.0.0.1}
            equipment: [Choke-1, dmm-1]
            instruments:
              bus-voltage: {equipment: DMM-1, address: "HOST", uncertainty: 0.05 % + 2 mV}
              bus-current:
                equipment: DMM-2
                address: HOST
                serial: sn42
                uncertainty: 0,1 % + 5 µA
                set-up: ["SENS:CURR:DC:NPLC 10"]
              bus-supply: {equipment: PSU-1, address: "HOST"}
            """;

    @TempDir
    private Path folder;

    private LoopbackInstrument instrument;

    @BeforeEach
    void start() throws IOException {
        instrument = new LoopbackInstrument();
    }

    @AfterEach
    void stop() throws IOException {
        instrument.close();
    }

    private Rig load(String yaml) throws Exception {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), yaml.replace("HOST", instrument.address())));
    }

    private CaseResult run(String yaml) throws Exception {
        Rig rig = load(yaml);
        Catalog catalog = Catalog.standard();
        RunPlan plan = catalog.plan(
                catalog.select("tp1", List.of("1.2.2.3-current")),
                rig.description(),
                Map.of("settling-time", "1ms"),
                Map.of(),
                1);
        Operator obliging = prompt -> CompletableFuture.completedFuture(
                new Answer.Given(prompt.choices().get(0), "the test"));
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation(), obliging)
                .get(0);
    }

    @Test
    void readingsAreJudgedWithTheirSourceAndDialogueAndTheSupplyIsPutBack() throws Exception {
        CaseResult result = run(RIG);

        assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.PASS);
        Reading current = result.measuring().judgement().readings().get(1).reading();
        assertThat(current.value()).isEqualByComparingTo("10.2");
        assertThat(current.uncertainty()).isEqualByComparingTo("0.0152");
        assertThat(current.source()).isEqualTo("DMM-2 (Maker,Model 1,SN42,1.0)");
        assertThat(result.measuring().dialogue())
                .extracting(Exchange::sent)
                .containsSubsequence(
                        "*IDN?",
                        "*CLS",
                        "VOLT 20",
                        "SENS:CURR:DC:NPLC 10",
                        "SYST:ERR?",
                        CURRENT,
                        "SYST:ERR?",
                        "VOLT 32",
                        "VOLT 29.5");
        assertThat(instrument.volts()).isEqualTo("29.5");
        assertThat(load(RIG).description().inventory()).containsExactly("Choke-1", "DMM-1", "DMM-2", "PSU-1");
    }

    @Test
    void tooMuchCurrentFails() throws Exception {
        instrument.overrides.put(CURRENT, "1.3E-2\n");

        assertThat(run(RIG).verdict()).isEqualTo(Verdict.FAIL);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(CURRENT, "+9.90000000E+37\n", "overloaded"),
                Arguments.of(CURRENT, "-9.9E37\n", "overloaded"),
                Arguments.of(CURRENT, "9.91E37\n", "has no reading"),
                Arguments.of(CURRENT, "0,0102\n", "not one number"),
                Arguments.of(CURRENT, "1.02E-0" + LoopbackInstrument.HANG_UP, "closed the connection"),
                Arguments.of(CURRENT, "1".repeat(2000), "longer than"),
                Arguments.of("SYST:ERR?", "-113,\"Undefined header\"\n", "Undefined header"),
                Arguments.of("*IDN?", "Maker,Model 1,SN43,1.0\n", "has the serial number SN43"),
                Arguments.of("*IDN?", "HTTP/1.1 400 Bad Request\n", "names no instrument"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultyInstrumentIsNeverChargedToTheDevice(String query, String answer, String reason) throws Exception {
        instrument.overrides.put(query, answer);

        CaseResult result = run(RIG);

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(result.reason()).contains(reason);
        assertThat(result.measuring().dialogue())
                .anyMatch(said -> said.sent().equals(query) && said.received() != null);
        assertThat(instrument.volts()).isEqualTo("29.5");
    }

    @Test
    void aSilentInstrumentGivesAnError() throws Exception {
        instrument.overrides.putAll(Map.of(CURRENT, ""));

        CaseResult result = run(RIG.replace("serial: sn42", "timeout: 200ms"));

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(result.reason()).contains("DMM-2", "did not answer");
    }

    @Test
    void aRigWithoutMetersPointsToTheSheet() throws Exception {
        CaseResult result = run(RIG.substring(0, RIG.indexOf("instruments:")));

        assertThat(result.verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(result.reason()).contains("reads the bus voltage", "sheet");
    }

    @ParameterizedTest
    @CsvSource({
        "2 mV, 2 mA, :6: 'mA' cannot be converted to V",
        "2 mV, 2, its unit",
        "' + 2 mV', '', stays when the reading is 0",
        "NPLC 10, NPLC?, no question mark",
        "bus-supply, supply, is not known here"
    })
    void aMistakeInTheFileIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(RIG.replace(right, wrong))).hasMessageContaining(message);
    }
}
