package dev.busproof.cli.selftest;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.List;
import java.util.Map;

/**
 * What a case did on the reference device, on a dead one, and on the reference device with each fault in turn.
 *
 * @param caught the faults on which it gave {@code fail}
 */
public record Proof(
        @JsonProperty("case") String caseId, String device, String reference, String dead, List<String> caught) {
    private static final long SEED = 1;

    public static Proof of(TestCase testCase, ReferenceDevice device) {
        List<String> caught = device.faults().stream()
                .filter(fault -> verdict(testCase, VirtualRig.of(device, fault)) == Verdict.FAIL)
                .map(Fault::id)
                .toList();
        return new Proof(
                testCase.id().toString(),
                device.id(),
                verdict(testCase, VirtualRig.of(device)).id(),
                verdict(testCase, VirtualRig.of(ReferenceDevice.DEAD)).id(),
                caught);
    }

    @JsonProperty
    public boolean proven() {
        return reference.equals(Verdict.PASS.id()) && !dead.equals(Verdict.PASS.id()) && !caught.isEmpty();
    }

    private static Verdict verdict(TestCase testCase, Rig rig) {
        RunPlan plan = Catalog.standard().plan(List.of(testCase), rig.description(), Map.of(), Map.of(), SEED);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation())
                .get(0)
                .verdict();
    }
}
