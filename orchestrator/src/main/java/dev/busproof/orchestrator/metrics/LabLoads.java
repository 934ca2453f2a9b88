package dev.busproof.orchestrator.metrics;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.util.List;

/** Counts the work that each lab has under way. */
@Singleton
class LabLoads {
    private static final String LOADS = """
            select l.id,
                   (select count(*) from run where lab_id = l.id and state = 'QUEUED'),
                   (select count(*) from run where lab_id = l.id and state = 'RUNNING'),
                   (select cast(greatest(0, extract(epoch from now() - min(greatest(r.queued_at, r.not_before,
                               (select max(resumed_at) from earlier_attempt where run_id = r.id))))) as bigint)
                    from run r where r.lab_id = l.id and r.state = 'QUEUED'),
                   (select count(*) from outbox where lab_id = l.id),
                   (select count(*) from refused_message where lab_id = l.id)
            from lab l
            """;

    private final EntityManager database;

    record Load(String lab, Long queued, Long running, Long longestWaitSeconds, Long unsentCommands, Long refused) {}

    LabLoads(EntityManager database) {
        this.database = database;
    }

    @Transactional
    List<Load> in(LabScope scope) {
        Where where = scope.where("l.id");
        Query query = database.createNativeQuery(LOADS + where.text(), Load.class);
        Object[] values = where.values();
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        List<?> rows = query.getResultList();
        return rows.stream().map(Load.class::cast).toList();
    }
}
