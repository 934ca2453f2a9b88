package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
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

    public Map<String, List<Step>> byCase(Run run, List<String> caseIds) {
        return list("runId = ?1 and attempt = ?2 and caseId in ?3", Sort.by("number"), run.id(), run.attempt(), caseIds)
                .stream()
                .collect(Collectors.groupingBy(Step::caseId));
    }
}
