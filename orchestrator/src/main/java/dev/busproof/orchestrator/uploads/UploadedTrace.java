package dev.busproof.orchestrator.uploads;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.files.Upload;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Immutable
class UploadedTrace {
    @Id
    private UUID id;

    private String labId;
    private String name;
    private int size;
    private String sha256;

    @JdbcTypeCode(SqlTypes.JSON)
    private TraceSummary reading;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "uploaded_by")
    private Account uploadedBy;

    private Instant uploadedAt;

    protected UploadedTrace() {}

    UploadedTrace(String lab, Upload file, TraceSummary reading, Account uploadedBy) {
        this.id = UUID.randomUUID();
        this.labId = lab;
        this.name = file.name();
        this.size = file.content().length;
        this.sha256 = file.sha256();
        this.reading = reading;
        this.uploadedBy = uploadedBy;
        this.uploadedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    UUID id() {
        return id;
    }

    String lab() {
        return labId;
    }

    String name() {
        return name;
    }

    UploadedTraceView view() {
        return new UploadedTraceView(id, labId, name, size, sha256, uploadedBy.name(), uploadedAt, reading);
    }
}
