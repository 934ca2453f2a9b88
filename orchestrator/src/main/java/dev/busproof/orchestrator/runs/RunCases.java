package dev.busproof.orchestrator.runs;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class RunCases implements PanacheRepositoryBase<RunCase, Long> {
    public List<RunCase> of(Run run) {
        return list("runId", Sort.by("position"), run.id());
    }

    public List<RunCase> changedSince(Run run, long revision) {
        return list("runId = ?1 and revision > ?2", Sort.by("position"), run.id(), revision);
    }

    public Optional<RunCase> one(Run run, String caseId) {
        return find("runId = ?1 and caseId = ?2", run.id(), caseId).singleResultOptional();
    }

    /** Those that the present attempt is to judge: all, unless the run was resumed. */
    public List<RunCase> ofAttempt(Run run) {
        return list("runId = ?1 and attempt = ?2", Sort.by("position"), run.id(), run.attempt());
    }
}
