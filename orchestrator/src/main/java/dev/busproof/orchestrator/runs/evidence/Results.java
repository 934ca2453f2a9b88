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
    /** HQL that holds for a result {@code x} that no later one has replaced. */
    public static final String IN_FORCE =
            "not exists (select 1 from Result later where later.runId = x.runId and later.caseId = x.caseId and later.id > x.id)";

    record Tally(UUID run, Verdict verdict, Long count) {}

    /** By case id. */
    public Map<String, Result> inForce(Run run) {
        return list("from Result x where x.runId = ?1 and " + IN_FORCE, run.id()).stream()
                .collect(Collectors.toMap(Result::caseId, result -> result));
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
