package dev.busproof.orchestrator.agents;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Agent {
    static final Duration CODE_LIFETIME = Duration.ofHours(24);

    @Id
    private UUID id;

    private String labId;
    private String name;
    private String codeHash;
    private Instant codeExpiresAt;
    private UUID issuedBy;
    private @Nullable String secretHash;
    private @Nullable Instant enrolledAt;
    private @Nullable Instant revokedAt;
    private @Nullable Instant cutOffAt;

    protected Agent() {}

    Agent(String labId, String name, String codeHash, UUID issuedBy) {
        this.id = UUID.randomUUID();
        this.labId = labId;
        this.name = name;
        expect(codeHash, issuedBy);
    }

    final void expect(String newCodeHash, UUID issuer) {
        codeHash = newCodeHash;
        codeExpiresAt = Instant.now().plus(CODE_LIFETIME);
        issuedBy = issuer;
    }

    void enrol(String newSecretHash) {
        secretHash = newSecretHash;
        enrolledAt = Instant.now();
    }

    boolean holds(String otherSecretHash) {
        return otherSecretHash.equals(secretHash);
    }

    void revoke() {
        revokedAt = Instant.now();
    }

    void noteCutOff() {
        if (cutOffAt == null) {
            cutOffAt = Instant.now();
        }
    }

    boolean isEnrolled() {
        return enrolledAt != null;
    }

    boolean isRevoked() {
        return revokedAt != null;
    }

    AgentState state(boolean reporting) {
        if (isRevoked()) {
            return cutOffAt == null ? AgentState.REVOKING : AgentState.REVOKED;
        }
        if (isEnrolled()) {
            return reporting ? AgentState.ONLINE : AgentState.OFFLINE;
        }
        return codeExpiresAt.isAfter(Instant.now()) ? AgentState.WAITING : AgentState.EXPIRED;
    }

    UUID id() {
        return id;
    }

    String lab() {
        return labId;
    }

    String name() {
        return name;
    }

    Instant codeExpiresAt() {
        return codeExpiresAt;
    }

    @Nullable
    Instant enrolledAt() {
        return enrolledAt;
    }

    @Nullable
    Instant revokedAt() {
        return revokedAt;
    }
}
