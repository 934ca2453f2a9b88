package dev.busproof.orchestrator.health;

import dev.busproof.orchestrator.rigs.Rig;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
class HealthRecords implements PanacheRepositoryBase<HealthRecord, UUID> {
    private static final int KEPT_PER_RIG = 100;

    void add(Rig rig, HealthRecord record) {
        persistAndFlush(record);
        delete(
                "rigId = ?1 and id not in (select id from HealthRecord where rigId = ?1 order by checkedAt desc limit "
                        + KEPT_PER_RIG + ")",
                rig.id());
    }

    /** Newest first. */
    List<HealthCheckView> of(Rig rig) {
        return list("rigId", Sort.descending("checkedAt"), rig.id()).stream()
                .map(HealthRecord::view)
                .toList();
    }
}
