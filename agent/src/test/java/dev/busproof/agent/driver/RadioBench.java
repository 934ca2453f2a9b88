package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.rigfile.NamedRig;
import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the tests of the radio drivers share. */
final class RadioBench {
    static final Catalog CATALOG = Catalog.standard();
    static final Party DEVICE =
            new Party(RfId.parse("5F424455545F"), Party.MASTER.domain(), new IndividualAddress(0x1000));
    static final RfFrame READ = Party.MASTER.to(DEVICE, Party.tpdu("03 00"));
    static final RfFrame ANSWER = DEVICE.to(Party.MASTER, Party.tpdu("03 40 2010"));

    /** The example in culfw's source. */
    static final Emission METER = Emission.of(RfChannel.F1, Octets.fromHex("0F44AE0C7856341201074447780B12436587255D"));

    private static final Map<String, String> SHORT_WAITS = Map.of("rf-silence-time", "1s", "rf-answer-time", "2s");

    private RadioBench() {}

    static Emission ready(RfFrame frame) {
        return Emission.of(RfChannel.F1, frame);
    }

    static Rig rig(RadioDriver sender, RadioDriver sniffer) {
        var rig = new RadioRig(new RadioWiring(sender, sniffer, true), InstrumentSet.NONE);
        return new NamedRig(rig, rig.description().asIsolated());
    }

    static Emission next(OpenRig rig) {
        Arrival arrival = rig.await(rig.now().plusSeconds(20)).orElseThrow();
        assertThat(arrival).isInstanceOf(Arrival.Data.class);
        return Emission.DECODER
                .decode(((Arrival.Data) arrival).octets())
                .frame()
                .orElseThrow();
    }

    static List<Fault> faults(String fault) {
        return Stream.ofNullable(fault).map(ReferenceDevice.RF_READY::fault).toList();
    }

    static SimulatorHost host(String fault) {
        return new SimulatorHost(ReferenceDevice.RF_READY, Set.copyOf(faults(fault)), "127.0.0.1", 0, 0);
    }

    static CaseResult run(Rig rig, String clause) {
        return run(rig, CATALOG.select("rf", List.of(clause))).get(0);
    }

    static List<CaseResult> run(Rig rig, List<TestCase> cases) {
        RunPlan plan = CATALOG.plan(cases, rig.description(), SHORT_WAITS, ReferenceDevice.RF_READY.declaration(), 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation());
    }

    /** Passes without a fault and fails with one, for the same reason as on the virtual rig. */
    static void assertAsOnVirtualRig(Rig rig, String clause, String fault) {
        CaseResult real = run(rig, clause);
        CaseResult virtual = run(new VirtualRig(ReferenceDevice.RF_READY, faults(fault), Pace.FAST), clause);

        assertThat(real.verdict())
                .as("%s", real)
                .isEqualTo(virtual.verdict())
                .isEqualTo(fault == null ? Verdict.PASS : Verdict.FAIL);
        assertThat(real.reason().split(",")[0]).isEqualTo(virtual.reason().split(",")[0]);
    }
}
