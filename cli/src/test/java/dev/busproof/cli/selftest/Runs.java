package dev.busproof.cli.selftest;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.ReferenceDevice;
import java.util.List;
import java.util.Map;

/** Runs cases on a rig, with one seed. */
final class Runs {
    static final Catalog CATALOG = Catalog.standard();

    private Runs() {}

    /** The cases that apply to a reference device, and that its rig can run. */
    static List<TestCase> on(ReferenceDevice device) {
        return CATALOG.cases().stream()
                .filter(testCase -> Proof.runsOn(testCase, device))
                .toList();
    }

    static CaseResult cancelledAt(int number, TestCase testCase, Rig rig) {
        var cancellation = new Cancellation();
        return of(
                        List.of(testCase),
                        rig,
                        new RunListener() {
                            @Override
                            public void telegram(Telegram telegram) {
                                if (telegram.number() == number) {
                                    cancellation.request("Cancelled.");
                                }
                            }
                        },
                        cancellation)
                .get(0);
    }

    static List<CaseResult> of(List<TestCase> cases, Rig rig, RunListener listener, Cancellation cancellation) {
        return Runner.run(CATALOG.plan(cases, rig.description(), Map.of(), Map.of(), 1), rig, listener, cancellation);
    }

    static List<CaseResult> of(List<TestCase> cases, Rig rig) {
        return of(cases, rig, RunListener.NONE, new Cancellation());
    }

    static CaseResult one(String clause, Rig rig, Map<String, String> parameters, Map<String, String> declaration) {
        RunPlan plan = CATALOG.plan(List.of(clause(clause)), rig.description(), parameters, declaration, 1);
        return Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0);
    }

    static TestCase clause(String clause) {
        return CATALOG.find("knxip/" + clause).orElseThrow();
    }
}
