package dev.busproof.orchestrator.health;

import dev.busproof.orchestrator.rigs.CheckCause;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.protocol.HealthReport;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A health check that has ended. */
@Entity
@Immutable
@Table(name = "health_check")
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class HealthRecord {
    @Id
    private UUID id;

    private String labId;
    private UUID rigId;

    @Enumerated(EnumType.STRING)
    private CheckCause cause;

    private Instant checkedAt;
    private @Nullable String problem;

    protected HealthRecord() {}

    HealthRecord(Rig rig, CheckCause cause, HealthReport report, Instant checkedAt) {
        this.id = report.check();
        this.labId = rig.lab();
        this.rigId = rig.id();
        this.cause = cause;
        this.checkedAt = checkedAt;
        this.problem = report.problem();
    }

    HealthCheckView view() {
        return new HealthCheckView(checkedAt, cause, problem);
    }
}
