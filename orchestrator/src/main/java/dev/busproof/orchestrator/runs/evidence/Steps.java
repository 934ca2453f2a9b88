package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@ApplicationScoped
public class Steps implements PanacheRepositoryBase<Step, Long> {
    public Optional<Step> open(Run run, String caseId, int number) {
        return find(
                        "runId = ?1 and attempt = ?2 and caseId = ?3 and number = ?4 and endedAt is null",
                        run.id(),
                        run.attempt(),
                        caseId,
                        number)
                .singleResultOptional();
    }

    /** For each case, the steps of the attempt that judges it. */
    public Map<String, List<Step>> byCase(Run run, List<String> caseIds) {
        String query = "select s from Step s join RunCase c on c.runId = s.runId and c.caseId = s.caseId"
                + " and c.attempt = s.attempt where s.runId = ?1 and s.caseId in ?2 order by s.number";
        return list(query, run.id(), caseIds).stream().collect(Collectors.groupingBy(Step::caseId));
    }
}
