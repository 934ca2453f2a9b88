package dev.busproof.orchestrator.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class SignInFailure {
    @Id
    private UUID id;

    private String address;
    private String nameHash;
    private Instant endsAt;

    protected SignInFailure() {}

    SignInFailure(String address, String name, Instant endsAt) {
        this.id = UUID.randomUUID();
        this.address = address;
        this.nameHash = Secrets.hash(name);
        this.endsAt = endsAt;
    }

    boolean isFor(String name) {
        return nameHash.equals(Secrets.hash(name));
    }

    UUID id() {
        return id;
    }

    Instant endsAt() {
        return endsAt;
    }
}
