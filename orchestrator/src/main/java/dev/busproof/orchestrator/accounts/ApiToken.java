package dev.busproof.orchestrator.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class ApiToken {
    /** Saves a write on nearly every request. */
    private static final Duration USE_NOTED_EVERY = Duration.ofMinutes(5);

    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Account account;

    private String name;
    private String secretHash;
    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable Instant lastUsedAt;
    private @Nullable Instant revokedAt;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secretHash, @Nullable Instant expiresAt) {
        this.id = UUID.randomUUID();
        this.account = account;
        this.name = name;
        this.secretHash = secretHash;
        this.createdAt = Instant.now();
        this.expiresAt = expiresAt;
    }

    void revoke() {
        revokedAt = Instant.now();
    }

    Caller use(Instant now) {
        if (lastUsedAt == null || lastUsedAt.plus(USE_NOTED_EVERY).isBefore(now)) {
            lastUsedAt = now;
        }
        return account.asCaller(secretHash, name);
    }

    TokenView view() {
        return new TokenView(id, name, createdAt, expiresAt, lastUsedAt);
    }
}
