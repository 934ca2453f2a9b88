package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.upper.UpperLayers;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import dev.busproof.virtual.emi.UpperFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the self-test does not show of chapters 6 to 9: how they follow the declaration, and what they leave behind. */
class EmiUpperLayersTest {
    private static final int USER_MEMORY = 0x00C8;
    private static final int END_OF_TABLES = 0x0160;

    @Test
    void theCasesLeaveTheMemoryAsItWas() {
        var rig = usedDevice();
        Octets before = memoryOf(rig);

        assertThat(Runs.of(UpperLayers.cases(), rig)).allMatch(result -> result.verdict() == Verdict.PASS);
        assertThat(memoryOf(rig)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "6.4, ACCESS_POINT_TAKEN_FOR_CONNECTION",
        "8.2, SEVEN_BITS_CUT_TO_SIX",
        "9.2, EEPROM_WRITE_STOPS_AT_PAGE"
    })
    void soDoesAFailure(String clause, UpperFault fault) {
        var rig = usedDevice(fault);
        Octets before = memoryOf(rig);

        assertThat(run(clause, rig, Map.of()).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(memoryOf(rig)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "9.3, emi.serial-number, '', NOT_RUN, emi.serial-number",
        "9.3, emi.serial-number, 00 00 00 00 08 64, FAIL, serial-number",
        "9.5, emi.timer-style, control-unit, FAIL, TM_Timer.ind",
        "9.5, emi.timer-number, 2, FAIL, timer-number",
        "8.5, emi.user-data-answer, D0 12 34 56, INCONCLUSIVE, two different messages",
        "8.5, emi.user-data-answer, D0 ED CB, FAIL, D0 ED CB A9",
        "8.1, emi.bcu-memory, false, INCONCLUSIVE, only where a BCU",
        "7.2, emi.emi2-codes, '', INCONCLUSIVE, emi.emi2-codes",
        "7.3, emi.emi2-codes, '', INCONCLUSIVE, emi.emi2-codes",
        "8.3, emi.emi2-codes, U_FlagsRead.req=7D, FAIL, U_FlagsRead.con",
        "9.1, emi.user-eeprom, 0x4100, INCONCLUSIVE, Memory at 0x4100"
    })
    void aDeclarationThatDoesNotFitTheDeviceNeverPasses(
            String clause, String item, String value, Verdict verdict, String reason) {
        CaseResult result = run(clause, VirtualRig.of(ReferenceDevice.EMI_SERIAL), Map.of(item, value));

        assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
        assertThat(result.reason()).contains(reason);
    }

    @Test
    void aDeviceWithOtherMemoryHasItsProgramStoppedByTheOperator() {
        Map<String, String> declaration =
                Map.of("emi.bcu-memory", "false", "emi.user-ram", "0x00A0", "emi.user-eeprom", "0x0180");

        assertThat(run("9.2", VirtualRig.of(ReferenceDevice.EMI_SERIAL), declaration)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aSystemBroadcastWithoutACodeInEmi2IsTestedInEmi1() {
        Map<String, String> noCodes = Map.of("emi.emi2-codes", "");
        VirtualRig faulty = VirtualRig.of(ReferenceDevice.EMI_USB, UpperFault.SYSTEM_BROADCAST_IN_OWN_DOMAIN);

        assertThat(run("7.3", VirtualRig.of(ReferenceDevice.EMI_USB), noCodes).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(run("7.3", faulty, noCodes).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anUnconfirmedCodeExcusesAWriteWithoutEffectButNotAWrongOne() {
        Map<String, String> unconfirmed = Map.of("emi.codes-confirmed", "false");
        VirtualRig ignoring = VirtualRig.of(ReferenceDevice.EMI_SERIAL, UpperFault.VALUE_WRITE_NEEDS_PROGRAM);
        VirtualRig unmasked = VirtualRig.of(ReferenceDevice.EMI_SERIAL, UpperFault.WRITE_MASK_IGNORED);

        assertThat(run("8.2", ignoring, unconfirmed).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(run("8.2", unmasked, unconfirmed).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSerialNumberOfAnotherLengthIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        run("9.3", VirtualRig.of(ReferenceDevice.EMI_SERIAL), Map.of("emi.serial-number", "08 63")))
                .withMessageContaining("is not six octets long");
    }

    private static CaseResult run(String clause, Rig rig, Map<String, String> declaration) {
        TestCase testCase = Runs.CATALOG.find("emi/" + clause).orElseThrow();
        RunPlan plan = Runs.CATALOG.plan(List.of(testCase), rig.description(), Map.of(), declaration, 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }

    /** Its user RAM and EEPROM are filled, so that a cell which is left cleared shows. */
    private static Rig usedDevice(UpperFault... faults) {
        var rig = new KeptRig(VirtualRig.of(ReferenceDevice.EMI_SERIAL, faults));
        Octets filling = Octets.fromHex("5A".repeat(0x38));
        asHost(rig, round -> {
            round.memory().write(USER_MEMORY, filling);
            round.memory().write(0x0120, filling);
        });
        return rig;
    }

    private static Octets memoryOf(Rig rig) {
        var dumps = new ArrayList<Octets>();
        asHost(rig, round -> dumps.add(round.memory().read(USER_MEMORY, END_OF_TABLES - USER_MEMORY)));
        return dumps.get(0);
    }

    private static void asHost(Rig rig, Consumer<LayerRig> action) {
        TestCase access = LayerRig.clause(EmiSection.OTHER, "9.0", "Memory access", EmiService.GET_VALUE_REQ)
                .steps(LayerRig.inEachRound(round -> {
                    round.step("Access the memory");
                    action.accept(round);
                }));
        assertThat(Runs.of(List.of(access), rig).get(0).verdict()).isEqualTo(Verdict.PASS);
    }
}
