package dev.busproof.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.text.DecimalMark;
import dev.busproof.engine.result.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingJudgeTest {
    private static final Quantity SUPPLY =
            Quantity.ofSetUp("supply", "Supply", "V").atLeast("19.8").atMost("20.2");
    private static final Quantity CURRENT = Quantity.demanded("current", "Current", "mA")
            .atMost("12")
            .meaninglessBelow("0.5")
            .presupposing(SUPPLY);
    private static final Quantity LEVEL =
            Quantity.demanded("level", "Level", "V").atLeast("21").atMost("32");

    private static Reading reading(Quantity quantity, String value, String uncertainty) {
        return Reading.of(
                quantity,
                Amount.parse(value, DecimalMark::parseEither),
                Uncertainty.parse(uncertainty, DecimalMark::parseEither),
                "test");
    }

    private static Judgement judge(Reading... readings) {
        return ReadingJudge.judge(List.of(SUPPLY, CURRENT, LEVEL), List.of(readings), DecisionRule.GUARD_BAND);
    }

    /** In binary floating point, several of these sums land on the wrong side of the limit. */
    @ParameterizedTest
    @CsvSource({
        "31.9, 0.1, PASS, PASS",
        "31.9000001, 0.1, INCONCLUSIVE, PASS",
        "32, 0.1, INCONCLUSIVE, PASS",
        "32.1, 0.1, INCONCLUSIVE, FAIL",
        "32.1000001, 0.1, FAIL, FAIL",
        "21.2, 200 mV, PASS, PASS",
        "21000 mV, 1, INCONCLUSIVE, PASS",
        "20.9, 0.1, INCONCLUSIVE, FAIL",
        "20, 4.9 %, FAIL, FAIL",
        "20, 4 % + 0.2 V, INCONCLUSIVE, FAIL",
        "26, 100, INCONCLUSIVE, PASS"
    })
    void theRuleDecidesNearALimit(String value, String uncertainty, Verdict guardBanded, Verdict simple) {
        List<Reading> readings = List.of(reading(LEVEL, value, uncertainty));

        assertThat(ReadingJudge.judge(List.of(LEVEL), readings, DecisionRule.GUARD_BAND)
                        .verdict())
                .isEqualTo(guardBanded);
        assertThat(ReadingJudge.judge(List.of(LEVEL), readings, DecisionRule.SIMPLE)
                        .verdict())
                .isEqualTo(simple);
    }

    @Test
    void aMissingReadingNeverPassesAndHidesNoFail() {
        assertThat(judge(reading(LEVEL, "30", "0.1")).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judge(reading(LEVEL, "20", "0.1")))
                .extracting(Judgement::verdict, Judgement::reason)
                .containsExactly(Verdict.FAIL, "Level: expected 21 V to 32 V, read 20 V ± 0.1 V.");
    }

    @ParameterizedTest
    @CsvSource({
        "20, 13, OUTSIDE, FAIL",
        "20, 11, WITHIN, PASS",
        "17, 13, VOID, INCONCLUSIVE",
        "24, 11, VOID, INCONCLUSIVE",
        "20, 0.011, VOID, INCONCLUSIVE",
        "20, -13, VOID, INCONCLUSIVE"
    })
    void aReadingCountsOnlyInTheRightSetUpAndOfAConnectedDevice(
            String volts, String milliamperes, Standing standing, Verdict verdict) {
        Judgement judgement = judge(
                reading(SUPPLY, volts, "0.01"), reading(CURRENT, milliamperes, "0.01"), reading(LEVEL, "30", "0.1"));

        assertThat(judgement.readings().get(1).standing()).isEqualTo(standing);
        assertThat(judgement.verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0102 A, mA, 10.2",
        "10200µA, mA, 10.2",
        "10.2 MA, mA, 10.2",
        "2.5 kOhm, Ω, 2500",
        "1 MΩ, kΩ, 1000",
        "1 mΩ, Ω, 0.001",
        "400 V/s, mV/ms, 400",
        "0.5 mA/ms, A/s, 0.5",
        "868.3 MHz, kHz, 868300",
        "3.5E+1 us, µs, 35",
        "2 mm, m, 0.002"
    })
    void prefixesConvertExactly(String text, String unit, String expected) {
        assertThat(Amount.parse(text, DecimalMark::parseEither).in(unit)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "10 mV, 1, cannot be converted to mA",
        "10, 1 V, cannot be converted",
        "10 mhz, 1, milli or mega",
        "10 apples, 1, not a known unit",
        "10, 0, comes to 0",
        "10, -1, negative",
        "10, '', needs its expanded uncertainty",
        "1E999, 1, cannot be a reading",
        "NaN, 1, not a number"
    })
    void whatCannotBeAReadingIsRefused(String value, String uncertainty, String message) {
        assertThatThrownBy(() -> reading(CURRENT, value, uncertainty)).hasMessageContaining(message);
    }

    @Test
    void aSecondReadingCannotReplaceTheFirst() {
        assertThatThrownBy(() -> judge(reading(LEVEL, "20", "0.1"), reading(LEVEL, "30", "0.1")))
                .hasMessageContaining("two readings");
    }

    @Test
    void quantitiesThatCannotFailAreRefused() {
        for (List<Quantity> quantities :
                List.of(List.of(SUPPLY), List.of(Quantity.demanded("free", "Free", "V")), List.<Quantity>of())) {
            assertThatThrownBy(() -> ReadingJudge.requireJudgeable(quantities))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }
}
