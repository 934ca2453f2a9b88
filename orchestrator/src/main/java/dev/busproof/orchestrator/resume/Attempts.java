package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Results;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;

/** The history of a resumed run. */
@ApplicationScoped
class Attempts implements PanacheRepositoryBase<EarlierAttempt, Long> {
    private final Runs runs;
    private final Results results;
    private final LateEvents late;

    Attempts(Runs runs, Results results, LateEvents late) {
        this.runs = runs;
        this.results = results;
        this.late = late;
    }

    @Transactional
    List<AttemptView> of(LabScope scope, UUID id) {
        Run run = runs.visible(scope, id);
        return list("runId", Sort.by("attempt"), id).stream()
                .map(earlier -> earlier.view(
                        replaced(run, earlier.attempt()),
                        late.countOf(run, earlier.attempt()),
                        late.resultsOf(run, earlier.attempt())))
                .toList();
    }

    @Transactional
    List<LateEventView> lateEvents(LabScope scope, UUID id, int attempt, long after) {
        return late.after(runs.visible(scope, id), attempt, after);
    }

    private List<PastResultView> replaced(Run run, int attempt) {
        return results.replaced(run, attempt).stream()
                .map(result -> new PastResultView(result.caseId(), result.verdict(), result.reason()))
                .toList();
    }
}
