package dev.busproof.orchestrator.rigs;

import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.VirtualDevices;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
public class Rig {
    /** Several missed statuses. */
    public static final Duration OFFLINE_AFTER = Duration.ofSeconds(15);

    @Id
    private UUID id;

    private String labId;
    private String name;
    private boolean forTries;
    private String agent;

    @JdbcTypeCode(SqlTypes.JSON)
    private RigSetup setup;

    private String softwareVersion;
    private String catalogVersion;
    private Instant lastSeenAt;
    private @Nullable String withdrawal;
    private @Nullable String attention;
    private @Nullable UUID runId;

    @Embedded
    private Health health;

    protected Rig() {}

    Rig(String labId, RigInfo info, Event.AgentStatus status, Instant seenAt) {
        this.id = UUID.randomUUID();
        this.labId = labId;
        this.name = info.name();
        this.forTries = VirtualDevices.isRigName(name);
        this.health = Health.unknown();
        this.lastSeenAt = seenAt;
        announce(info, status, seenAt);
    }

    final void announce(RigInfo info, Event.AgentStatus status, Instant seenAt) {
        if (!isOnline(seenAt)) {
            health.require(CheckCause.CAME_ONLINE);
        }
        health.setCheckable(status.health() != null && !forTries);
        agent = status.agent();
        setup = RigSetup.of(info);
        softwareVersion = status.softwareVersion();
        catalogVersion = status.catalogVersion();
        lastSeenAt = seenAt;
        withdrawal = status.stopping() ? "The agent " + agent + " was stopped." : null;
    }

    void withdraw() {
        withdrawal = "The agent " + agent + " no longer has this rig.";
    }

    /** The first cause stays until somebody has seen to it; later ones often follow from it. Each try starts afresh. */
    public void needAttention(String cause) {
        if (attention == null && !forTries) {
            attention = cause;
        }
    }

    void clearAttention() {
        attention = null;
        health.require(CheckCause.ATTENTION_CLEARED);
    }

    /** For a cause that turned out not to hold. Any other stays. */
    public void withdrawAttention(String cause) {
        if (cause.equals(attention)) {
            attention = null;
        }
    }

    public void occupy(@Nullable UUID run) {
        runId = run;
    }

    public void release(UUID run) {
        if (run.equals(runId)) {
            runId = null;
        }
    }

    public boolean isOnline(Instant now) {
        return withdrawal == null && lastSeenAt.plus(OFFLINE_AFTER).isAfter(now);
    }

    /** Bookings and maintenance are not looked at. */
    public RigState state(Instant now) {
        if (!isOnline(now)) {
            return RigState.OFFLINE;
        }
        if (runId != null) {
            return RigState.RUNNING;
        }
        return trouble().isEmpty() ? RigState.FREE : RigState.NEEDS_ATTENTION;
    }

    /** Why the rig is offline or needs attention. */
    public @Nullable String reason(Instant now) {
        return isOnline(now)
                ? trouble().orElse(null)
                : Objects.requireNonNullElse(withdrawal, "The agent " + agent + " is not reporting.");
    }

    /** Why the rig is unfit for work now, as a sentence. Runs and bookings are not looked at. */
    public Optional<String> whyNoWork(Instant now) {
        if (!isOnline(now)) {
            return Optional.of("The rig is offline. " + reason(now));
        }
        return trouble()
                .map(cause -> "The rig needs attention. " + cause)
                .or(() -> health.due()
                        .map(cause -> "The rig's health is checked first, because " + cause.because() + "."));
    }

    private Optional<String> trouble() {
        return Optional.ofNullable(attention)
                .or(() -> health.problem().map(problem -> "It failed its health check. " + problem));
    }

    /** Whether it is one of the {@link VirtualDevices}, which any agent of the lab may serve. */
    public boolean isForTries() {
        return forTries;
    }

    public Health health() {
        return health;
    }

    public UUID id() {
        return id;
    }

    public String lab() {
        return labId;
    }

    public String name() {
        return name;
    }

    public String agent() {
        return agent;
    }

    public RigSetup setup() {
        return setup;
    }

    public String catalogVersion() {
        return catalogVersion;
    }

    String softwareVersion() {
        return softwareVersion;
    }

    public Instant lastSeenAt() {
        return lastSeenAt;
    }

    @Nullable
    String attention() {
        return attention;
    }

    public @Nullable UUID run() {
        return runId;
    }
}
