package dev.busproof.orchestrator.sequences;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "sequence_content")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class FileContent {
    @Id
    private UUID versionId;

    private byte[] file;
    private String text;

    protected FileContent() {}

    FileContent(FileVersion version, IncomingFile incoming) {
        this.versionId = version.id();
        this.file = incoming.upload().content();
        this.text = incoming.source().text();
    }
}
