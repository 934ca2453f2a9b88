package dev.busproof.orchestrator.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class AuditEntry {
    @Id
    private UUID id;

    @Column(insertable = false)
    private long position;

    /** Set by the database, whose clock all orchestrators share. */
    @Column(insertable = false)
    private Instant at = Instant.EPOCH;

    private String actor;
    private @Nullable String token;
    private @Nullable String labId;
    private String action;
    private String summary;

    protected AuditEntry() {}

    AuditEntry(String actor, @Nullable String token, @Nullable String lab, String action, String summary) {
        this.id = UUID.randomUUID();
        this.actor = actor;
        this.token = token;
        this.labId = lab;
        this.action = action;
        this.summary = summary;
    }

    AuditEntryView view() {
        return new AuditEntryView(id, at, actor, token, labId, action, summary);
    }
}
