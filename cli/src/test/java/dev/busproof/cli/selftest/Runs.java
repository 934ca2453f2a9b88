package dev.busproof.cli.selftest;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.rig.Rig;
import java.util.List;
import java.util.Map;

/** Runs cases on a rig, with one seed. */
final class Runs {
    static final Catalog CATALOG = Catalog.standard();

    /** A case without steps for a rig has nothing that a simulation could prove. */
    static final List<TestCase> ON_A_RIG = CATALOG.cases().stream()
            .filter(testCase -> !testCase.description().sheetOnly())
            .toList();

    private Runs() {}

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
