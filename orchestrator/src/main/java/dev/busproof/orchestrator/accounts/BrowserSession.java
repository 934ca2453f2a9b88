package dev.busproof.orchestrator.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class BrowserSession {
    @Id
    private String secretHash;

    @ManyToOne(optional = false)
    private Account account;

    private Instant expiresAt;

    protected BrowserSession() {}

    BrowserSession(String secretHash, Account account, Instant expiresAt) {
        this.secretHash = secretHash;
        this.account = account;
        this.expiresAt = expiresAt;
    }

    Caller caller() {
        return account.asCaller(secretHash, null);
    }
}
