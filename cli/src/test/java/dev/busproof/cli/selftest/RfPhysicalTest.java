package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the analogue RF cases owe beyond their proofs. */
class RfPhysicalTest {
    private static final String MULTI = "rf.multi=true ";

    @ParameterizedTest
    @CsvSource({
        "3.1.4, rf.device=true, power-f1",
        "3.1.4, rf.bibat=true rf.f4=true, power-f1 power-f4",
        "3.1.4, rf.rf1=false rf.rf3=true, power-rf3-433",
        "3.1.4, " + MULTI + "rf.f3=false rf.hears-slow=false, power-f1 power-f2 power-s1 power-s2",
        "3.1.4, " + MULTI + "rf.sends-slow=false, power-f1 power-f2 power-f3",
        "3.1.13, " + MULTI + "rf.hears-fast=false, sensitivity-f1 sensitivity-s1 sensitivity-s2",
        "3.1.8, rf.range-below-0=10, chip-rate-f1-25c chip-rate-f1-0c chip-rate-f1-lowest chip-rate-f1-45c",
        "3.1.11, rf.metering=false, errors-nominal-carrier-f1 errors-plus-25ppm-f1 errors-minus-25ppm-f1"
    })
    void theDeclarationDecidesWhatIsDemanded(String clause, String declared, String quantities) {
        assertThat(given(clause, declared).measuring().judgement().readings())
                .filteredOn(entry -> entry.quantity().binding())
                .extracting(entry -> entry.quantity().id())
                .containsExactly(quantities.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "rf.multi=false, power-f1=12, PASS",
        "rf.multi=false, power-f1=15.5, FAIL",
        "rf.multi=false, power-f1=-90, INCONCLUSIVE",
        "rf.multi=true, power-f1=12, INCONCLUSIVE",
        "rf.multi=false, power-f1=12 power-f2=20, INCONCLUSIVE",
        "rf.rf1=false rf.rf2=true, power-rf2-433=8.5, PASS",
        "rf.rf1=false rf.rf3=true, power-rf3-433=8.5, FAIL"
    })
    void readingsAreJudgedWithoutARig(String declared, String readings, Verdict verdict) {
        CaseResult result = given("3.1.4", declared, readings.split(" ", -1));

        assertThat(result.verdict()).as(result.reason()).isEqualTo(verdict);
    }

    @Test
    void aDeclarationWithoutAnyChannelNeverPasses() {
        assertThat(given("3.1.4", "rf.rf1=false").reason()).contains("nothing to measure");
    }

    @Test
    void multiHasLessRoomOnF1ThanReady() {
        assertThat(given("3.1.7", "rf.multi=false")
                        .measuring()
                        .judgement()
                        .readings()
                        .get(1)
                        .quantity()
                        .limits())
                .isEqualTo("868 MHz to 868.6 MHz");
        assertThat(given("3.1.7", MULTI)
                        .measuring()
                        .judgement()
                        .readings()
                        .get(1)
                        .quantity()
                        .limits())
                .isEqualTo("868.05 MHz to 868.55 MHz");
    }

    @Test
    void aCrystalForIndoorsFailsOnlyWhereTheWiderRangeIsDeclared() {
        Rig rig = faulty(ReferenceDevice.RF_TRANSMIT_ONLY, "crystal-for-indoors");

        assertThat(run("3.1.3", rig, Map.of(), Map.of()).reason()).contains("on F1 at its lowest temperature");
        assertThat(run("3.1.3", rig, Map.of(), Map.of("rf.range-below-0", "0")).verdict())
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.1.3", "3.1.2"})
    void aChannelOnWhichNothingWorksIsNoFail(String clause) {
        CaseResult result = run(clause, VirtualRig.of(ReferenceDevice.RF_BIBAT), Map.of(), Map.of("rf.f4", "true"));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).contains("on F4").doesNotContain("on F1");
    }

    @Test
    void repliesAreCountedWhereThereIsNoCounter() {
        Map<String, String> byReply = Map.of("rf-count-replies", "true");
        CaseResult sound = run("3.1.2", VirtualRig.of(ReferenceDevice.RF_READY), byReply, Map.of());
        CaseResult deaf = run("3.1.2", faulty(ReferenceDevice.RF_READY, "input-amplifier-off"), byReply, Map.of());

        assertThat(sound.verdict()).as(sound.reason()).isEqualTo(Verdict.PASS);
        assertThat(sound.measuring().judgement().readings().get(2).reading().source())
                .isEqualTo("0 of 1000 telegrams of 176 bits missed");
        assertThat(deaf.verdict()).as(deaf.reason()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theSearchFindsTheSensitivityOfTheSimulatedReceiver() {
        CaseResult result = run("3.1.13", VirtualRig.of(ReferenceDevice.RF_READY), Map.of(), Map.of());

        Reading found = result.measuring().judgement().readings().get(3).reading();
        assertThat(found.value().intValueExact()).isBetween(-98, -97);
        assertThat(found.uncertainty()).isEqualByComparingTo("1.5");
    }

    private static Rig faulty(ReferenceDevice device, String fault) {
        return VirtualRig.of(device, device.fault(fault));
    }

    private static CaseResult run(
            String clause, Rig rig, Map<String, String> parameters, Map<String, String> declared) {
        RunPlan plan = Runs.CATALOG.plan(List.of(clause(clause)), rig.description(), parameters, declared, 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }

    private static CaseResult given(String clause, String declared, String... values) {
        TestCase testCase = clause(clause);
        Rig rig = VirtualRig.of(ReferenceDevice.IP_INTERFACE);
        Map<String, String> items =
                pairs(("rf.end-device=true " + declared).strip().split(" ", -1));
        items.put("rf.device", "true");
        List<Reading> readings = pairs(values).entrySet().stream()
                .map(value -> new Reading(value.getKey(), new BigDecimal(value.getValue()), BigDecimal.ONE, "", "test"))
                .toList();
        RunPlan plan = Runs.CATALOG.plan(List.of(testCase), rig.description(), Map.of(), items, 1);
        return Runner.run(plan.with(Map.of(testCase.id(), readings)), rig, RunListener.NONE, new Cancellation())
                .get(0);
    }

    private static Map<String, String> pairs(String... texts) {
        var pairs = new HashMap<String, String>();
        Stream.of(texts).map(text -> text.split("=", -1)).forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }

    private static TestCase clause(String clause) {
        return Runs.CATALOG.find("rf/" + clause).orElseThrow();
    }
}
