package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Verdict;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

@ApplicationScoped
public class Results implements PanacheRepositoryBase<Result, Long> {
    /** HQL that holds for a result {@code x} that no later one has replaced, and whose case was not resumed. */
    public static final String IN_FORCE =
            "not exists (select 1 from Result later where later.runId = x.runId and later.caseId = x.caseId and later.id > x.id)"
                    + " and not exists (select 1 from RunCase again where again.runId = x.runId and again.caseId = x.caseId and again.attempt > x.attempt)";

    record Tally(UUID run, Verdict verdict, Long count) {}

    /** By case id. */
    public Map<String, Result> inForce(Run run) {
        return list("from Result x where x.runId = ?1 and " + IN_FORCE, run.id()).stream()
                .collect(Collectors.toMap(Result::caseId, result -> result));
    }

    /** The results of an attempt that are no longer in force, oldest first. */
    public List<Result> replaced(Run run, int attempt) {
        return list(
                "from Result x where x.runId = ?1 and x.attempt = ?2 and not (" + IN_FORCE + ") order by x.id",
                run.id(),
                attempt);
    }

    /** A run without results has no entry. */
    public Map<UUID, Map<Verdict, Integer>> countInForce(List<UUID> runs) {
        String query = "select x.runId, x.verdict, count(*) from Result x where x.runId in ?1 and " + IN_FORCE
                + " group by x.runId, x.verdict";
        return getEntityManager().createQuery(query, Tally.class).setParameter(1, runs).getResultList().stream()
                .collect(Collectors.groupingBy(
                        Tally::run,
                        Collectors.toMap(Tally::verdict, tally -> tally.count().intValue())));
    }
}
