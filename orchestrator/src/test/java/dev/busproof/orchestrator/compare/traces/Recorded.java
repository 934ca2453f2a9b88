package dev.busproof.orchestrator.compare.traces;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.StepResult;
import dev.busproof.engine.result.Telegram;
import dev.busproof.orchestrator.runs.evidence.StoredCheck;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.protocol.Direction;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a case really did on a simulated device, in the form in which the orchestrator stores it. */
record Recorded(List<StoredTelegram> telegrams, List<StoredCheck> checks, long seed, CaseResult result) {
    /** By case id. */
    static Map<String, Recorded> run(List<String> cases, long seed, String... faults) {
        return run(ReferenceDevice.IP_ROUTER, "knxip", cases, seed, faults);
    }

    static Map<String, Recorded> run(
            ReferenceDevice device, String suite, List<String> cases, long seed, String... faults) {
        var rig = VirtualRig.of(device, Stream.of(faults).map(device::fault).toArray(Fault[]::new));
        Catalog catalog = Catalog.standard();
        var plan = catalog.plan(catalog.select(suite, cases), rig.description(), Map.of(), Map.of(), seed);
        var recorder = new Recorder(seed);
        Runner.run(plan, rig, recorder, new Cancellation());
        return recorder.cases;
    }

    static Recorded of(String caseId, long seed, String... faults) {
        return run(List.of(caseId), seed, faults).get(caseId);
    }

    CaseTrace trace() {
        return CaseTrace.of(telegrams, checks, seed);
    }

    Recorded with(List<StoredTelegram> others) {
        return new Recorded(others, checks, seed, result);
    }

    StoredTelegram telegram(long number) {
        return telegrams.stream()
                .filter(telegram -> telegram.number() == number)
                .findFirst()
                .orElseThrow();
    }

    TraceComparison comparedWith(Recorded other) {
        return new TraceDiff(trace(), other.trace(), false).describe();
    }

    private static final class Recorder implements RunListener {
        private final Map<String, Recorded> cases = new LinkedHashMap<>();
        private final List<StoredTelegram> telegrams = new ArrayList<>();
        private final List<StoredCheck> checks = new ArrayList<>();
        private final long seed;

        Recorder(long seed) {
            this.seed = seed;
        }

        @Override
        public void telegram(Telegram telegram) {
            telegrams.add(new StoredTelegram(
                    telegram.number(),
                    telegram.at(),
                    telegram.caseId().toString(),
                    telegram.step(),
                    telegram.port(),
                    Direction.valueOf(telegram.direction().name()),
                    telegram.layer().id(),
                    Objects.toString(telegram.source(), null),
                    Objects.toString(telegram.destination(), null),
                    telegram.octets()));
        }

        @Override
        public void stepEnded(StepResult step) {
            step.checks()
                    .forEach(check -> checks.add(new StoredCheck(
                            check.subject(),
                            check.expected(),
                            check.received(),
                            check.passed(),
                            check.telegram(),
                            check.field())));
        }

        @Override
        public void caseEnded(CaseResult result) {
            cases.put(
                    result.caseId().toString(),
                    new Recorded(List.copyOf(telegrams), List.copyOf(checks), seed, result));
            telegrams.clear();
            checks.clear();
        }
    }
}
