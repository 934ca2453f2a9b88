package dev.busproof.orchestrator.devices;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** One version of what a device is and declares. The database refuses to change or delete one. */
@Entity
@Immutable
@Table(name = "device_declaration")
public class Declaration {
    @Embeddable
    public record Key(UUID deviceId, int version) implements Serializable {}

    /** @param declaration every item of the catalog; of the parameters, only those that the device sets */
    record Content(Identity identity, Map<String, String> declaration, Map<String, String> parameters) {}

    @EmbeddedId
    private Key id;

    @Embedded
    private Identity identity;

    @JdbcTypeCode(SqlTypes.JSON)
    private Map<String, String> declaration;

    @JdbcTypeCode(SqlTypes.JSON)
    private Map<String, String> parameters;

    private String catalogVersion;
    private String note;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "created_by")
    private Account createdBy;

    private Instant createdAt;

    protected Declaration() {}

    Declaration(Key id, Content content, String catalogVersion, String note, Account createdBy) {
        this.id = id;
        this.identity = content.identity();
        this.declaration = content.declaration();
        this.parameters = content.parameters();
        this.catalogVersion = catalogVersion;
        this.note = note;
        this.createdBy = createdBy;
        this.createdAt = Instant.now();
    }

    Content content() {
        return new Content(identity, declaration, parameters);
    }

    public Key id() {
        return id;
    }

    public Identity identity() {
        return identity;
    }

    public Map<String, String> declaration() {
        return declaration;
    }

    public Map<String, String> parameters() {
        return parameters;
    }

    String catalogVersion() {
        return catalogVersion;
    }

    String note() {
        return note;
    }

    String createdBy() {
        return createdBy.name();
    }

    Instant createdAt() {
        return createdAt;
    }
}
