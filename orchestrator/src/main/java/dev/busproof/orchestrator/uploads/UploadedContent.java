package dev.busproof.orchestrator.uploads;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** The file as it came, and its findings. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries read the fields, one at a time.
class UploadedContent {
    @Id
    private UUID traceId;

    private byte[] file;

    @JdbcTypeCode(SqlTypes.JSON)
    private TraceFindingList findings;

    protected UploadedContent() {}

    UploadedContent(UUID trace, byte[] file, TraceFindingList findings) {
        this.traceId = trace;
        this.file = file;
        this.findings = findings;
    }
}
