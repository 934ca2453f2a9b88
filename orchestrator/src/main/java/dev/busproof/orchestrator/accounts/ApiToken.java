package dev.busproof.orchestrator.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class ApiToken {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Account account;

    private String name;
    private String secretHash;
    private Instant createdAt;
    private @Nullable Instant revokedAt;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secretHash) {
        this.id = UUID.randomUUID();
        this.account = account;
        this.name = name;
        this.secretHash = secretHash;
        this.createdAt = Instant.now();
    }

    void revoke() {
        revokedAt = Instant.now();
    }

    Caller caller() {
        return account.asCaller(secretHash, name);
    }

    UUID id() {
        return id;
    }

    String name() {
        return name;
    }

    Instant createdAt() {
        return createdAt;
    }
}
