package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.database.LabScope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
public class Account {
    /** The user whom the first start makes. It stays an enabled admin, so that an installation always has one. */
    public static final String FIRST_ADMIN = "admin";

    @Id
    private UUID id;

    private String name;
    private String fullName;
    private @Nullable String passwordHash;
    private @Nullable String providerIssuer;
    private @Nullable String providerSubject;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String labId;
    private Instant createdAt;
    private @Nullable Instant lastSignInAt;
    private @Nullable Instant disabledAt;

    protected Account() {}

    /** An account to which nobody can sign in yet. */
    public Account(String name, String fullName, Role role, @Nullable String labId) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.fullName = fullName;
        this.role = role;
        this.labId = labId;
        this.createdAt = Instant.now();
    }

    public void change(String newFullName, Role newRole) {
        fullName = newFullName;
        role = newRole;
    }

    /** Replaces whatever way in there was. */
    public void signInWith(WayIn way) {
        passwordHash = way instanceof WayIn.Password password ? password.hash() : null;
        providerIssuer = way instanceof WayIn.Identity identity ? identity.issuer() : null;
        providerSubject = way instanceof WayIn.Identity identity ? identity.subject() : null;
    }

    public Optional<WayIn> wayIn() {
        if (providerIssuer != null && providerSubject != null) {
            return Optional.of(new WayIn.Identity(providerIssuer, providerSubject));
        }
        return Optional.ofNullable(passwordHash).map(WayIn.Password::new);
    }

    public void disable() {
        disabledAt = Instant.now();
    }

    public void enable() {
        disabledAt = null;
    }

    void noteSignIn() {
        lastSignInAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String fullName() {
        return fullName;
    }

    public Role role() {
        return role;
    }

    public @Nullable String lab() {
        return labId;
    }

    public boolean isDisabled() {
        return disabledAt != null;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable Instant lastSignInAt() {
        return lastSignInAt;
    }

    Caller asCaller(String secretHash, @Nullable String token) {
        return new Caller(id, name, role, new LabScope(labId, role == Role.CUSTOMER ? id : null), secretHash, token);
    }
}
