package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.driver.usb.UsbDriver;
import dev.busproof.catalog.Catalog;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole cases through the USB driver, with the simulated router on loopback and a simulated interface on its line. */
@Execution(ExecutionMode.CONCURRENT)
class CasesOverUsbTest {
    private static final IndividualAddress TESTER = IndividualAddress.of(1, 1, 3);

    @ParameterizedTest
    @EnumSource
    void framesCrossTheDeviceInBothDirections(EmiType type) throws InterruptedException {
        assertThat(run(type, Set.of(), Catalog.standard().select("knxip", List.of("4.2.6", "5.2.1", "5.2.2"))))
                .hasSize(3)
                .allSatisfy(
                        result -> assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASS));
    }

    @Test
    void aFaultShows() throws InterruptedException {
        Fault fault = ReferenceDevice.IP_ROUTER.fault("way-to-tunnel-costs-hop");

        CaseResult result = run(EmiType.EMI1, Set.of(fault), Catalog.standard().select("knxip", List.of("5.2.2")))
                .get(0);

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.reason()).contains("hop-count");
    }

    @Test
    void aCaseThatNeedsMoreThanTheInterfaceCanDoIsNotRun() throws InterruptedException {
        TestCase longFrame = new Clause<>(new Chapter(new Suite("own", "", "", ""), "1", ""), "1.1", "", Bench::new)
                .needs(Equipment.BUS)
                .onlyIsolated()
                .steps(bench -> {
                    bench.step("Send an extended frame");
                    bench.openBusPort().send(BusBench.frame(TESTER, BusBench.GROUP, new int[20]));
                });

        CaseResult result = run(EmiType.EMI2, Set.of(), List.of(longFrame)).get(0);

        assertThat(result.verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(result.reason()).contains("EMI2, which has no extended frames");
    }

    private static List<CaseResult> run(EmiType type, Set<Fault> faults, List<TestCase> cases)
            throws InterruptedException {
        try (var host = new SimulatorHost(ReferenceDevice.IP_ROUTER, faults, "127.0.0.1", 0, 0);
                var cable = new UsbCable()) {
            var usb = new UsbInterface(List.of(type), host.site().line().tap(), TESTER, cable::fromInterface);
            cable.attach(report -> host.execute(() -> usb.receive(report)));
            cable.plugIn();
            try (var serving = new Serving(host)) {
                var driver = new UsbDriver(cable, new UsbChoice(UsbCable.ID, null, null), null, null);
                return run(
                        new LabRig(new Wiring(host.control(), null, Discovery.NONE, null, driver, LoadSwitching.NONE)),
                        cases);
            }
        }
    }

    private static List<CaseResult> run(Rig wired, List<TestCase> cases) {
        Rig isolated = new Rig() {
            @Override
            public RigDescription description() {
                return wired.description().asIsolated();
            }

            @Override
            public OpenRig open(long seed) {
                return wired.open(seed);
            }
        };
        RunPlan plan = Catalog.standard().plan(cases, isolated.description(), Map.of(), Map.of(), 1);
        return Runner.run(plan, isolated, RunListener.NONE, new Cancellation());
    }
}
