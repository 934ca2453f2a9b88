package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.database.LabScope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class Account {
    @Id
    private UUID id;

    private String name;
    private String passwordHash;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String labId;
    private Instant createdAt;
    private @Nullable Instant disabledAt;

    protected Account() {}

    Account(String name, String passwordHash, Role role, @Nullable String labId) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.passwordHash = passwordHash;
        this.role = role;
        this.labId = labId;
        this.createdAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    String passwordHash() {
        return passwordHash;
    }

    Caller asCaller(String secretHash, @Nullable String token) {
        return new Caller(id, name, role, new LabScope(labId, role == Role.CUSTOMER ? id : null), secretHash, token);
    }
}
