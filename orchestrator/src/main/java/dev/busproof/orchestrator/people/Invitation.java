package dev.busproof.orchestrator.people;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** A link with which one person chooses how to sign in, for the first time or anew. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Invitation {
    @Id
    private UUID accountId;

    private String secretHash;
    private UUID issuedBy;
    private Instant expiresAt;

    protected Invitation() {}

    Invitation(UUID accountId, String secretHash, UUID issuedBy, Instant expiresAt) {
        this.accountId = accountId;
        this.secretHash = secretHash;
        this.issuedBy = issuedBy;
        this.expiresAt = expiresAt;
    }

    UUID account() {
        return accountId;
    }

    Instant expiresAt() {
        return expiresAt;
    }
}
