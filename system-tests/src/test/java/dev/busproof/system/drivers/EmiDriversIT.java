package dev.busproof.system.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.catalog.Catalog;
import dev.busproof.cli.selftest.Proof;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The EMI cases give the same verdicts through the real drivers as on the virtual rig: FT1.2 on a pseudo-terminal or
 * KNXnet/IP on loopback to the device, and a TP-UART on the line wherever it has all that the case needs.
 */
@EnabledOnOs(OS.LINUX)
@Execution(ExecutionMode.CONCURRENT)
class EmiDriversIT {
    private static final Catalog CATALOG = Catalog.standard();
    private static final List<ReferenceDevice> DEVICES =
            List.of(ReferenceDevice.EMI_SERIAL, ReferenceDevice.CEMI_SERIAL, ReferenceDevice.CEMI_IP);

    @TempDir
    Path folder;

    static Stream<Arguments> all() {
        return DEVICES.stream()
                .flatMap(device -> CATALOG.select("emi", List.of()).stream()
                        .filter(testCase -> Proof.runsOn(testCase, device))
                        .map(testCase -> Arguments.of(device, testCase.id().clause())));
    }

    @ParameterizedTest
    @CsvSource({"EMI_SERIAL, 4.2", "CEMI_SERIAL, 10.2.2", "CEMI_SERIAL, 10.6.2", "CEMI_IP, 10.6.5"})
    void aSampleOfTheCasesPasses(ReferenceDevice device, String clause) throws Exception {
        assertBothGive(Verdict.PASS, device, clause, List.of());
    }

    @ParameterizedTest
    @CsvSource({"10.6.1, cemi-start-index-ignored", "10.6.3, cemi-notification-without-data"})
    void aFaultFails(String clause, String fault) throws Exception {
        ReferenceDevice device = ReferenceDevice.CEMI_SERIAL;
        assertBothGive(Verdict.FAIL, device, clause, List.of(device.fault(fault)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("all")
    void everyCasePasses(ReferenceDevice device, String clause) throws Exception {
        assertBothGive(Verdict.PASS, device, clause, List.of());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("all")
    void everyCaseFailsOnAFaultThatItCatchesOnTheVirtualRig(ReferenceDevice device, String clause) throws Exception {
        List<String> caught = Proof.of(find(clause), device).caught();
        assertThat(caught).isNotEmpty();
        assertBothGive(Verdict.FAIL, device, clause, List.of(device.fault(caught.get(caught.size() - 1))));
    }

    private void assertBothGive(Verdict verdict, ReferenceDevice device, String clause, List<Fault> faults)
            throws Exception {
        TestCase testCase = find(clause);
        var virtual = new VirtualRig(device, faults, Pace.FAST);
        CaseResult simulated = run(testCase, virtual);
        assertThat(simulated.verdict()).as("%s", simulated).isEqualTo(verdict);

        try (var served = new ServedDevice(device, faults)) {
            CaseResult real = run(
                    testCase,
                    MixedRig.of(
                            served.rig(folder),
                            served,
                            virtual.description(),
                            testCase.description().equipment()));

            assertThat(real.verdict())
                    .as("%s with %s: %s", device, faults, real)
                    .isEqualTo(verdict);
            assertThat(real.attention() == null).as("%s", real).isEqualTo(simulated.attention() == null);
        }
    }

    private static TestCase find(String clause) {
        return CATALOG.find("emi/" + clause).orElseThrow();
    }

    private static CaseResult run(TestCase testCase, Rig rig) {
        RunPlan plan = CATALOG.plan(List.of(testCase), rig.description(), Map.of(), Map.of(), 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }
}
