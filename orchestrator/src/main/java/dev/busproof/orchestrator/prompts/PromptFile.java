package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A file of a prompt without its content, which only {@link PromptFiles} reads and writes. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Only Hibernate makes one.
class PromptFile {
    @Id
    private UUID id;

    private UUID promptId;
    private String name;
    private String mediaType;
    private int size;
    private String sha256;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "added_by")
    private Account addedBy;

    private Instant addedAt;

    protected PromptFile() {}

    UUID promptId() {
        return promptId;
    }

    PromptFileView view() {
        return new PromptFileView(id, name, mediaType, size, sha256, addedBy.name(), addedAt);
    }
}
