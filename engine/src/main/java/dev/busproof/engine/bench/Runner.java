package dev.busproof.engine.bench;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigFailure;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the cases of a plan on a rig, one after the other, and gives each exactly one result. */
public final class Runner {
    private final RunPlan plan;
    private final Rig rig;
    private final GuardedListener listener;
    private final Cancellation cancellation;
    private final Operator operator;
    private @Nullable RunState state;
    private @Nullable Obstacle halt;

    private Runner(RunPlan plan, Rig rig, RunListener listener, Cancellation cancellation, Operator operator) {
        this.operator = operator;
        this.plan = plan;
        this.rig = rig;
        this.listener = new GuardedListener(listener);
        this.cancellation = cancellation;
    }

    public static List<CaseResult> run(RunPlan plan, Rig rig, RunListener listener, Cancellation cancellation) {
        return run(plan, rig, listener, cancellation, Operator.NOBODY);
    }

    public static List<CaseResult> run(
            RunPlan plan, Rig rig, RunListener listener, Cancellation cancellation, Operator operator) {
        return new Runner(plan, rig, listener, cancellation, operator).runAll();
    }

    private List<CaseResult> runAll() {
        var results = new ArrayList<CaseResult>();
        try {
            for (TestCase testCase : plan.cases()) {
                CaseResult result = run(testCase);
                listener.caseEnded(result);
                listener.rethrowFailure();
                results.add(result);
            }
        } finally {
            if (state != null) {
                state.rig().close();
            }
        }
        return results;
    }

    private CaseResult run(TestCase testCase) {
        List<Reading> given = plan.given().get(testCase.id());
        if (given != null
                && Obstacle.inDeclaration(testCase, plan.declaration()).isEmpty()) {
            DecisionRule rule = plan.parameters().get(DecisionRule.PARAMETER);
            return CaseResult.judged(
                    testCase.id(),
                    ReadingJudge.judge(
                            testCase.description().quantities(),
                            given,
                            rule,
                            plan.declaration().values()),
                    now());
        }
        Optional<Obstacle> obstacle = Obstacle.of(testCase, plan.declaration(), rig.description())
                .or(() -> cancellation.reason().map(reason -> new Obstacle(Verdict.NOT_RUN, reason)))
                .or(() -> Optional.ofNullable(halt))
                .or(this::open);
        if (obstacle.isPresent()) {

            return CaseResult.untried(
                    testCase.id(), obstacle.get().verdict(), obstacle.get().reason(), now());
        }
        var execution = new CaseExecution(testCase, Objects.requireNonNull(state));
        CaseResult result = execution.run();
        if (result.attention() != null) {
            // Verdicts on a device in an unknown state could be wrong either way.
            halt = new Obstacle(
                    Verdict.NOT_RUN, "The rig needs attention since " + testCase.id() + ". " + result.attention());
        } else if (execution.foundDeviceAbsent()) {
            halt = new Obstacle(
                    Verdict.INCONCLUSIVE, "Not tried, because the device did not answer in " + testCase.id() + ".");
        }
        return result;
    }

    private Optional<Obstacle> open() {
        if (state == null) {
            try {
                OpenRig open = rig.open(plan.seed());
                cancellation.whenRequested(open::wake);
                state = new RunState(plan, rig.description(), open, listener, cancellation, operator);
            } catch (RigFailure e) {
                halt = new Obstacle(Verdict.ERROR, "The rig cannot be opened. " + e.getMessage());
            }
        }
        return Optional.ofNullable(halt);
    }

    private Instant now() {
        return state == null ? Instant.now() : state.rig().now();
    }
}
