package dev.busproof.orchestrator.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class CatalogVersion {
    @Id
    private String version;

    @JdbcTypeCode(SqlTypes.JSON)
    private StoredCatalog content;

    private Instant storedAt;

    protected CatalogVersion() {}

    CatalogVersion(StoredCatalog content) {
        this.version = content.version();
        this.content = content;
        this.storedAt = Instant.now();
    }

    StoredCatalog content() {
        return content;
    }
}
