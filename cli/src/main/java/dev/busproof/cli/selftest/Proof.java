package dev.busproof.cli.selftest;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.Obstacle;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.settings.Settings;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * What a case did on a reference device, on a dead one, and on the reference device with each fault in turn.
 *
 * @param caught the faults on which it gave {@code fail}
 */
public record Proof(
        @JsonProperty("case") String caseId, String device, String reference, String dead, List<String> caught) {
    private static final long SEED = 1;

    /** The first reference device to which the case applies, and on whose rig it can run. */
    public static Optional<ReferenceDevice> deviceFor(TestCase testCase) {
        return Stream.of(ReferenceDevice.values())
                .filter(device -> device != ReferenceDevice.DEAD && runsOn(testCase, device))
                .findFirst();
    }

    public static boolean runsOn(TestCase testCase, ReferenceDevice device) {
        RigDescription rig = VirtualRig.of(device).description();
        return Obstacle.of(testCase, new Settings(rig.declaration()), rig).isEmpty();
    }

    public static Proof of(TestCase testCase, ReferenceDevice device) {
        return of(testCase, device, (fault, result) -> {});
    }

    /**
     * A fault that the sound firmware never asks for in this case cannot change its one trace, so it is not run.
     *
     * @param witness hears the result on each fault that is run
     */
    public static Proof of(TestCase testCase, ReferenceDevice device, BiConsumer<Fault, CaseResult> witness) {
        var consulted = new HashSet<Fault>();
        Verdict reference = run(testCase, VirtualRig.of(device).with(site -> {}, consulted::add))
                .verdict();
        var caught = new ArrayList<String>();
        for (Fault fault : device.faults()) {
            if (consulted.contains(fault)) {
                CaseResult result = run(testCase, VirtualRig.of(device, fault));
                witness.accept(fault, result);
                if (result.verdict() == Verdict.FAIL) {
                    caught.add(fault.id());
                }
            }
        }
        return new Proof(
                testCase.id().toString(),
                device.id(),
                reference.id(),
                run(testCase, VirtualRig.of(ReferenceDevice.DEAD)).verdict().id(),
                List.copyOf(caught));
    }

    @JsonProperty
    public boolean proven() {
        return reference.equals(Verdict.PASS.id()) && !dead.equals(Verdict.PASS.id()) && !caught.isEmpty();
    }

    private static CaseResult run(TestCase testCase, Rig rig) {
        RunPlan plan = Catalog.standard().plan(List.of(testCase), rig.description(), Map.of(), Map.of(), SEED);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }
}
