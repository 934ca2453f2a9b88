package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.runs.evidence.Result;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Queues a new run after the pattern of one that is over. */
@ApplicationScoped
class Repeats {
    private final Runs runs;
    private final RunCases cases;
    private final Results results;
    private final RunQueue queue;

    Repeats(Runs runs, RunCases cases, Results results, RunQueue queue) {
        this.runs = runs;
        this.cases = cases;
        this.results = results;
        this.queue = queue;
    }

    /**
     * Takes over the values that were asked for, and not all that were in force, so that a corrected declaration or rig
     * file counts.
     */
    @Transactional
    UUID repeat(Caller caller, UUID id, RepeatRequest wish) {
        Run run = runs.visible(caller.scope(), id);
        if (!run.state().isOver()) {
            throw ProblemException.conflict("The run is not over yet.");
        }
        RunRequest asked = run.request();
        return queue.add(
                caller,
                new RunRequest(
                        asked != null && asked.rig() == null ? null : run.lab() + "/" + run.rigName(),
                        run.suite(),
                        chosen(run, Objects.requireNonNullElse(wish.cases(), RepeatedCases.ALL)),
                        asked == null ? run.parameters() : asked.parameters(),
                        asked == null ? run.declaration() : asked.declaration(),
                        Objects.requireNonNullElse(wish.sameSeed(), false) ? run.seed() : null,
                        wish.priority(),
                        wish.notBefore(),
                        run.deviceId(),
                        asked == null ? null : asked.promptTimeoutSeconds()));
    }

    private List<String> chosen(Run run, RepeatedCases which) {
        Map<String, Result> judged = results.inForce(run);
        List<String> ids = cases.of(run).stream()
                .map(RunCase::caseId)
                .filter(caseId ->
                        which.include(Objects.requireNonNull(judged.get(caseId)).verdict()))
                .toList();
        // To a request, no cases would mean the whole catalog.
        if (ids.isEmpty()) {
            throw ProblemException.conflict(
                    which == RepeatedCases.FAILED
                            ? "No case of the run failed."
                            : "Every case passed or did not apply.");
        }
        return ids;
    }
}
