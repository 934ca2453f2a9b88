package dev.busproof.engine.bench;

import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Finding;
import dev.busproof.engine.result.Phase;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RigFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one case, cleans up after it, and turns the way it ended into a verdict. */
final class CaseExecution {
    private static final System.Logger LOG = System.getLogger(CaseExecution.class.getName());

    private record Outcome(
            Verdict verdict, String reason, @Nullable Finding finding) {}

    private final CaseContext context;
    private final Journal journal;
    private final RunState run;
    private boolean deviceAbsent;

    CaseExecution(TestCase testCase, RunState run) {
        this.context = new CaseContext(testCase, run);
        this.journal = context.journal;
        this.run = run;
    }

    boolean foundDeviceAbsent() {
        return deviceAbsent;
    }

    CaseResult run() {
        run.listener().caseStarted(journal.caseId(), run.rig().now());
        Outcome outcome;
        List<String> unrestored;
        try {
            outcome = runSteps();
        } finally {
            unrestored = cleanUp();
            context.traffic.closeAll();
        }
        Outcome kept = run.listener()
                .failure()
                .map(failure ->
                        new Outcome(Verdict.ERROR, "The evidence could not be kept: " + failure.getMessage(), null))
                .orElse(outcome);
        return new CaseResult(
                journal.caseId(),
                kept.verdict(),
                kept.reason(),
                kept.finding(),
                journal.measurements(),
                unrestored.isEmpty() ? null : String.join(" ", unrestored),
                run.rig().now(),
                context.instruments.record());
    }

    private Outcome runSteps() {
        try {
            context.testCase.body().accept(context);
            context.traffic.catchUp();
            context.instruments.judge();
            journal.end(null);
            if (journal.whyIncomplete().isPresent()) {
                return new Outcome(Verdict.NOT_RUN, journal.whyIncomplete().get(), null);
            }
            return journal.clauseChecked()
                    ? new Outcome(Verdict.PASS, "", null)
                    : new Outcome(Verdict.ERROR, "The case checked nothing.", null);
        } catch (CaseEnd end) {
            Outcome outcome = outcomeOf(end);
            journal.end(end.getMessage());
            return outcome;
        } catch (RuntimeException e) {
            String problem = describe(e);
            journal.end(problem);
            Verdict verdict = e instanceof BeyondEquipment ? Verdict.NOT_RUN : Verdict.ERROR;
            return new Outcome(verdict, "Step " + journal.step() + ": " + problem, null);
        }
    }

    private Outcome outcomeOf(CaseEnd end) {
        Check check = end.check();
        Finding finding = check == null ? null : new Finding(journal.step(), check);
        String where = "Step " + journal.step() + ", " + end.getMessage();
        deviceAbsent = end.why() == CaseEnd.Cause.DEVICE_ABSENT;
        return switch (end.why()) {
            case CHECK_FAILED ->
                journal.phase() == Phase.TEST
                        ? new Outcome(Verdict.FAIL, where, finding)
                        : new Outcome(Verdict.INCONCLUSIVE, "The preparation did not succeed. " + where, finding);
            case DEVICE_ABSENT -> new Outcome(Verdict.INCONCLUSIVE, "The device does not answer. " + where, finding);
            case NOT_PUT_TO_THE_TEST -> new Outcome(Verdict.INCONCLUSIVE, String.valueOf(end.getMessage()), finding);
            case NOT_CARRIED_OUT, CANCELLED -> new Outcome(Verdict.NOT_RUN, String.valueOf(end.getMessage()), null);
        };
    }

    /** Runs what is owed, newest first, and returns what could not be restored. */
    private List<String> cleanUp() {
        var unrestored = new ArrayList<String>();
        while (!context.undos.isEmpty()) {
            Undo undo = context.undos.pop();
            if (undo.owed()) {
                attempt(undo)
                        .filter(problem -> undo.restoresState())
                        .ifPresent(problem ->
                                unrestored.add("Clean-up \"" + undo.title() + "\" did not succeed: " + problem));
            }
        }
        return unrestored;
    }

    private Optional<String> attempt(Undo undo) {
        journal.begin(Phase.CLEAN_UP, undo.title());
        String problem = null;
        try {
            undo.action().run();
            context.traffic.catchUp();
        } catch (RuntimeException e) {
            problem = describe(e);
        }
        journal.end(problem);
        return Optional.ofNullable(problem);
    }

    private String describe(RuntimeException problem) {
        if (problem instanceof CaseEnd
                || problem instanceof RigFailure
                || run.listener().failure().isPresent()) {
            return String.valueOf(problem.getMessage());
        }
        LOG.log(System.Logger.Level.ERROR, "Unexpected failure in " + journal.caseId(), problem);
        return "Busproof failed: " + problem;
    }
}
