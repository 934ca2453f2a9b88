package dev.busproof.orchestrator.runs.view;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.Results;
import dev.busproof.orchestrator.runs.queue.Lineup;
import dev.busproof.orchestrator.runs.queue.Outlook;
import dev.busproof.orchestrator.runs.queue.ScheduleView;
import dev.busproof.protocol.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class RunLists {
    private static final String HAS_RESULT =
            "exists (select 1 from Result x where x.runId = r.id and %s and " + Results.IN_FORCE + ")";

    private static final int LONGEST_QUEUE = 2000;
    private static final Comparator<RunSummary> AS_THEY_START = Comparator.comparing(
                    (RunSummary run) -> run.state() != RunState.RUNNING)
            .thenComparing(run -> run.schedule().expectedStart(), Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(run -> run.schedule().place(), Comparator.nullsLast(Comparator.naturalOrder()));

    private final Runs runs;
    private final RunSearch search;
    private final Results results;
    private final Lineup lineup;

    RunLists(Runs runs, RunSearch search, Results results, Lineup lineup) {
        this.search = search;
        this.runs = runs;
        this.results = results;
        this.lineup = lineup;
    }

    @Transactional
    public RunPage page(LabScope scope, RunFilter filter, int offset, int limit) {
        RunSearch.Found found = search.find(scope, filter, offset, limit);
        Where onPage = scope.whereRun("r").and("r.id in ?", found.ids());
        return new RunPage(select(scope, onPage, "r.queuedAt desc", 0, limit), found.total());
    }

    @Transactional
    public RunPage queue(LabScope scope, @Nullable String lab) {
        Where open = scope.whereRun("r").and("r.state in (QUEUED, RUNNING)").andIfGiven("r.labId = ?", lab);
        return new RunPage(
                select(scope, open, "r.state desc, r.queuedAt", 0, LONGEST_QUEUE).stream()
                        .sorted(AS_THEY_START)
                        .toList(),
                runs.count("from Run r " + open.text(), open.values()));
    }

    @Transactional
    public List<RunSummary> oldest(LabScope scope, RunState state, int limit) {
        return select(scope, scope.whereRun("r").and("r.state = ?", state), "r.queuedAt", 0, limit);
    }

    @Transactional
    public List<RunSummary> latestOver(LabScope scope, int limit) {
        return select(scope, over(scope), "r.endedAt desc", 0, limit);
    }

    @Transactional
    public List<RunSummary> latestFailed(LabScope scope, int limit) {
        Where failed = over(scope)
                .and(
                        "r.state = ? or " + HAS_RESULT.formatted("x.verdict in ?"),
                        RunState.INTERRUPTED,
                        List.of(Verdict.FAIL, Verdict.ERROR));
        return select(scope, failed, "r.endedAt desc", 0, limit);
    }

    private static Where over(LabScope scope) {
        return scope.whereRun("r").and("r.endedAt is not null");
    }

    private List<RunSummary> select(LabScope scope, Where where, String order, int offset, int limit) {
        List<Run> found = runs.find(
                        "from Run r join fetch r.queuedBy " + where.text() + " order by " + order + ", r.id",
                        where.values())
                .range(offset, offset + limit - 1)
                .list();
        var counts = results.countInForce(found.stream().map(Run::id).toList());
        Map<UUID, Outlook> outlooks = lineup.outlooks(scope, found);
        return found.stream()
                .map(run -> summary(scope, run, counts.getOrDefault(run.id(), Map.of()), outlooks.get(run.id())))
                .toList();
    }

    private static RunSummary summary(
            LabScope scope, Run run, Map<Verdict, Integer> counts, @Nullable Outlook outlook) {
        return new RunSummary(
                run.id(),
                run.number(),
                run.lab(),
                run.rigName(),
                run.rigSetup().shownIn(scope).device(),
                run.suite(),
                run.state(),
                outlook == null ? run.reason() : outlook.reason(),
                run.cancelRequested(),
                run.simulated(),
                VerdictCounts.of(run.caseCount(), counts),
                run.queuedBy(),
                run.queuedAt(),
                run.startedAt(),
                run.endedAt(),
                ScheduleView.of(run, outlook));
    }
}
