package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

@ApplicationScoped
public class RunLists {
    private static final String HAS_RESULT =
            "exists (select 1 from Result x where x.runId = r.id and %s and " + Results.IN_FORCE + ")";

    private final Runs runs;
    private final Results results;
    private final RunReasons reasons;

    RunLists(Runs runs, Results results, RunReasons reasons) {
        this.runs = runs;
        this.results = results;
        this.reasons = reasons;
    }

    @Transactional
    public RunPage page(LabScope scope, RunFilter filter, int offset, int limit) {
        Where where = scope.where("r.labId")
                .andIfGiven("r.state = ?", filter.state())
                .andIfGiven("r.labId = ?", filter.lab())
                .andIfGiven("r.rigName = ?", filter.rig())
                .andIfGiven("r.simulated = ?", filter.simulated());
        Verdict verdict = filter.verdict();
        String caseId = filter.caseId();
        if (verdict != null && caseId != null) {
            where.and(HAS_RESULT.formatted("x.verdict = ? and x.caseId = ?"), verdict, caseId);
        } else {
            where.andIfGiven(HAS_RESULT.formatted("x.verdict = ?"), verdict)
                    .andIfGiven("exists (select 1 from RunCase c where c.runId = r.id and c.caseId = ?)", caseId);
        }
        return new RunPage(
                select(where, "r.queuedAt desc", offset, limit),
                runs.count("from Run r " + where.text(), where.values()));
    }

    @Transactional
    public List<RunSummary> oldest(LabScope scope, RunState state, int limit) {
        return select(scope.where("r.labId").and("r.state = ?", state), "r.queuedAt", 0, limit);
    }

    @Transactional
    public List<RunSummary> latestOver(LabScope scope, int limit) {
        return select(over(scope), "r.endedAt desc", 0, limit);
    }

    @Transactional
    public List<RunSummary> latestFailed(LabScope scope, int limit) {
        Where failed = over(scope)
                .and(
                        "r.state = ? or " + HAS_RESULT.formatted("x.verdict in ?"),
                        RunState.INTERRUPTED,
                        List.of(Verdict.FAIL, Verdict.ERROR));
        return select(failed, "r.endedAt desc", 0, limit);
    }

    private static Where over(LabScope scope) {
        return scope.where("r.labId").and("r.endedAt is not null");
    }

    private List<RunSummary> select(Where where, String order, int offset, int limit) {
        List<Run> found = runs.find(
                        "from Run r join fetch r.queuedBy " + where.text() + " order by " + order + ", r.id",
                        where.values())
                .range(offset, offset + limit - 1)
                .list();
        var counts = results.countInForce(found.stream().map(Run::id).toList());
        return found.stream()
                .map(run -> summary(run, counts.getOrDefault(run.id(), Map.of())))
                .toList();
    }

    private RunSummary summary(Run run, Map<Verdict, Integer> counts) {
        return new RunSummary(
                run.id(),
                run.number(),
                run.lab(),
                run.rigName(),
                run.rigSetup().device(),
                run.suite(),
                run.state(),
                reasons.of(run),
                run.cancelRequested(),
                run.simulated(),
                VerdictCounts.of(run.caseCount(), counts),
                run.queuedBy(),
                run.queuedAt(),
                run.startedAt(),
                run.endedAt());
    }
}
