package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ends a run so that every case has a result, and none that the agent did not judge looks like a pass. */
@Singleton
public class RunEndings {
    private final Runs runs;
    private final RunCases cases;
    private final Results results;
    private final RunLog log;

    RunEndings(Runs runs, RunCases cases, Results results, RunLog log) {
        this.runs = runs;
        this.cases = cases;
        this.results = results;
        this.log = log;
    }

    public void end(Runs.Locked locked, RunState state, @Nullable String reason, Instant at) {
        Run run = locked.run();
        run.end(state, reason, at);
        log.note(run, "is " + Words.id(state) + ". " + Objects.requireNonNullElse(reason, ""));
        runs.changed(run);
        locked.rig().release(run.id());
        Set<String> judged = results.inForce(run).keySet();
        for (RunCase planned : cases.of(run)) {
            if (!judged.contains(planned.caseId())) {
                closeCase(locked, planned, at);
            }
        }
    }

    private void closeCase(Runs.Locked locked, RunCase planned, Instant at) {
        Run run = locked.run();
        planned.changedWith(run);
        if (planned.startedAt() == null && run.state() != RunState.FINISHED) {
            String ending = run.state() == RunState.CANCELLED ? "cancelled" : "interrupted";
            results.persist(Result.notRun(run, planned.caseId(), "The run was " + ending + " before this case.", at));
            return;
        }
        results.persist(Result.error(
                run, planned.caseId(), "The run ended without a verdict from the agent for this case.", at));
        // A simulated rig starts afresh, but a real device keeps what the case changed.
        if (planned.startedAt() != null && !run.simulated()) {
            locked.rig().needAttention(cutOffIn(run, planned.caseId()));
        }
    }

    /** Why a rig needs attention until the agent reports the end of this case after all. */
    public static String cutOffIn(Run run, String caseId) {
        return "Run " + run.number() + " ended in the middle of " + caseId + ", whose clean-up may not have run.";
    }
}
