package dev.busproof.orchestrator.sequences;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class RunSequences {
    @Id
    private UUID runId;

    @JdbcTypeCode(SqlTypes.JSON)
    private OwnCases ownCases;

    protected RunSequences() {}

    RunSequences(UUID runId, OwnCases ownCases) {
        this.runId = runId;
        this.ownCases = ownCases;
    }

    OwnCases ownCases() {
        return ownCases;
    }
}
