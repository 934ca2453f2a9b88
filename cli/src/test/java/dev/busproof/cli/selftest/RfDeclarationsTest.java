package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A device that declares fewer features than the reference devices have is never failed for it. */
class RfDeclarationsTest {
    @ParameterizedTest
    @CsvSource({
        "RF_MULTI_SENSOR, rf.permanent-receiver, false",
        "RF_MULTI_SENSOR, rf.fast-ack, false",
        "RF_MULTI_SENSOR, rf.f3, false",
        "RF_MULTI_SENSOR, rf.sends-fast, false",
        "RF_MULTI_SENSOR, rf.hears-slow, false",
        "RF_MULTI_SENSOR, rf.ready, true",
        "RF_BIBAT, rf.ready, true",
        "RF_RETRANSMITTER, rf.sends-slow, false"
    })
    void theLinkCasesFollowTheDeclaration(ReferenceDevice device, String item, String value) {
        Rig rig = VirtualRig.of(device);
        List<TestCase> cases = Runs.CATALOG.select("rf", List.of("3.2", "3.3", "3.5", "4.1.2", "4.1.3"));
        RunPlan plan = Runs.CATALOG.plan(cases, rig.description(), Map.of(), Map.of(item, value), 1);

        assertThat(Runner.run(plan, rig, RunListener.NONE, new Cancellation()))
                .filteredOn(result -> result.verdict() != Verdict.PASS && result.verdict() != Verdict.NOT_APPLICABLE)
                .extracting(result -> result.caseId() + " " + result.verdict() + " " + result.reason())
                .allMatch(open -> open.contains("INCONCLUSIVE The declaration contradicts itself"));
    }
}
