package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A file for a sheet without its content, which only {@link SheetFiles} reads and writes. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Only Hibernate makes one.
class SheetFile {
    @Id
    private UUID id;

    private UUID deviceId;
    private String name;
    private String mediaType;
    private int size;
    private String sha256;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "added_by")
    private Account addedBy;

    private Instant addedAt;

    protected SheetFile() {}

    UUID deviceId() {
        return deviceId;
    }

    SheetFileView view() {
        return new SheetFileView(id, name, mediaType, size, sha256, addedBy.name(), addedAt);
    }
}
