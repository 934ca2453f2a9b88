package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Tells a trace that retention deleted from one that was always empty. Each call asks the database anew. */
@Singleton
public class ThinnedTraces {
    private final EntityManager database;

    record Row(UUID run, Instant at, Long telegrams) {}

    ThinnedTraces(EntityManager database) {
        this.database = database;
    }

    public Optional<ThinnedTrace> of(Run run) {
        return run.state().isOver() ? Optional.ofNullable(among(List.of(run)).get(run.id())) : Optional.empty();
    }

    public Map<UUID, ThinnedTrace> among(Collection<Run> runs) {
        List<?> rows = database.createNativeQuery(
                        "select run_id, thinned_at, telegrams from thinned_trace where run_id = any(:runs)", Row.class)
                .setParameter("runs", runs.stream().map(Run::id).toArray(UUID[]::new))
                .getResultList();
        return rows.stream()
                .map(Row.class::cast)
                .collect(Collectors.toMap(Row::run, row -> new ThinnedTrace(row.at(), row.telegrams())));
    }

    /** Answers 410 where an empty trace would pass for the run's. */
    public void requireWhole(Run run) {
        of(run).ifPresent(thinned -> {
            throw ProblemException.gone("Run " + run.number() + " has no trace. " + thinned.sentence());
        });
    }
}
