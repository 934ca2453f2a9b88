package dev.busproof.orchestrator.sequences;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Immutable
@Table(name = "sequence_version")
class FileVersion {
    @Id
    private UUID id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "file_id")
    private LabFile file;

    private int number;
    private int size;
    private String sha256;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> includes;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<SequenceCaseView> cases;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "uploaded_by")
    private Account uploadedBy;

    private Instant uploadedAt;

    protected FileVersion() {}

    FileVersion(LabFile file, IncomingFile incoming, Library library, Account uploadedBy) {
        this.id = UUID.randomUUID();
        this.file = file;
        this.number = file.nextVersion();
        this.size = incoming.upload().content().length;
        this.sha256 = incoming.upload().sha256();
        this.includes = Library.includesOf(incoming.source());
        this.cases = library.casesIn(file.name())
                .map(entry -> new SequenceCaseView(
                        entry.id().toString(), entry.description().title()))
                .toList();
        this.uploadedBy = uploadedBy;
        this.uploadedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    UUID id() {
        return id;
    }

    LabFile file() {
        return file;
    }

    List<String> includes() {
        return includes;
    }

    UsedSequence use() {
        return new UsedSequence(file.id(), file.name(), number, sha256);
    }

    SequenceVersionView view() {
        return new SequenceVersionView(number, size, sha256, includes, cases, uploadedBy.name(), uploadedAt);
    }

    /** Of the file, if this is its newest version. */
    SequenceFileView fileView() {
        return new SequenceFileView(file.id(), file.lab(), file.name(), file.retiredAt(), view());
    }
}
