package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.rigfile.NamedRig;
import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.operator.Answer;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.HostLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of KNX 9/3 give the same verdicts through the real drivers as on the virtual rig. */
@Execution(ExecutionMode.CONCURRENT)
@EnabledOnOs(OS.LINUX)
class LineRigsTest {
    private static final Catalog CATALOG = Catalog.standard();
    private static final Map<String, String> SHORT_WAITS = Map.of("quiet-window", "200ms", "loop-time", "2s");

    @TempDir
    Path folder;

    /** With {@code -Dslow}, every routing case. */
    static Stream<Arguments> routing() {
        Stream<String> sound = Boolean.getBoolean("slow")
                ? CATALOG.select("couplers", List.of("4.7.3", "4.7.4")).stream()
                        .map(testCase -> testCase.id().clause())
                : Stream.of("4.7.3.1.2.2", "4.7.3.1.3.3.2", "4.7.3.1.4.1.1", "4.7.3.2.2.1", "4.7.4.2.1.2");
        return Stream.concat(
                sound.map(clause -> Arguments.of(clause, null)),
                Stream.of(
                        Arguments.of("4.7.4.1.2", "hop-count-kept"),
                        Arguments.of("4.7.3.1.3.2", "filtered-group-acknowledged")));
    }

    @ParameterizedTest
    @MethodSource("routing")
    void aCouplerBetweenTwoTpUarts(String clause, String fault) throws Exception {
        assertThat(overTerminals(ReferenceDevice.COUPLER, clause, fault))
                .isEqualTo(fault == null ? Verdict.PASS : Verdict.FAIL);
    }

    @Test
    void aSerialInterfaceUnderTest() throws Exception {
        assertThat(overTerminals(ReferenceDevice.SERIAL_INTERFACE, "2.7.2", null))
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"3.6.3.3.4,", "3.6.4.2.1,", "3.6.3.3.4, new-start-ignored"})
    void rawReportsToAUsbInterfaceUnderTest(String clause, String fault) throws Exception {
        ReferenceDevice device = ReferenceDevice.USB_INTERFACE;
        try (var host = new SimulatorHost(device, Set.copyOf(faults(device, fault)), "127.0.0.1", 0, 0);
                var cable = new UsbCable()) {
            HostLink link = host.site()
                    .cable()
                    .open(host.site().scheduler(), arrival -> cable.fromInterface(((Arrival.Data) arrival).octets()));
            cable.attach(report -> host.execute(() -> link.send(report)));
            cable.plugIn();
            var rig = new LineRig(
                    Map.of(OpenRig.ONLY_LINE, new LineWiring(host.busAccess(), null, null)),
                    new HostWiring(new UsbDeviceLink.Target(cable, new UsbChoice(UsbCable.ID, null, null)), null),
                    InstrumentSet.NONE);
            try (var serving = new Serving(host)) {
                assertThat(sameAsVirtual(new NamedRig(rig, rig.description().asIsolated()), device, clause, fault))
                        .isEqualTo(fault == null ? Verdict.PASS : Verdict.FAIL);
            }
        }
    }

    private Verdict overTerminals(ReferenceDevice device, String clause, String fault) throws Exception {
        try (var host = new SimulatorHost(device, Set.copyOf(faults(device, fault)), "127.0.0.1", 0, 0);
                var served = new ServedRig(device, host, null);
                var serving = new Serving(host)) {
            return sameAsVirtual(
                    RigFile.load(Files.writeString(folder.resolve("rig.yaml"), served.rigFile())),
                    device,
                    clause,
                    fault);
        }
    }

    private static Verdict sameAsVirtual(Rig rig, ReferenceDevice device, String clause, String fault) {
        CaseResult real = run(rig, device, clause);
        assertThat(real.verdict())
                .as("%s", real)
                .isEqualTo(run(new VirtualRig(device, faults(device, fault), Pace.FAST), device, clause)
                        .verdict());
        assertThat(real.attention()).isNull();
        return real.verdict();
    }

    private static List<Fault> faults(ReferenceDevice device, String fault) {
        return Stream.ofNullable(fault).map(device::fault).toList();
    }

    private static CaseResult run(Rig rig, ReferenceDevice device, String clause) {
        RunPlan plan = CATALOG.plan(
                CATALOG.select("couplers", List.of(clause)), rig.description(), SHORT_WAITS, device.declaration(), 1);
        return Runner.run(
                        plan,
                        rig,
                        RunListener.NONE,
                        new Cancellation(),
                        prompt -> CompletableFuture.completedFuture(
                                new Answer.Given(prompt.choices().get(0), "The test")))
                .get(0);
    }
}
