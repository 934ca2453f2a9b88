package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.runs.RigNeeds;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The terms on which a run waits. */
@Embeddable
public class Ticket {
    @Enumerated(EnumType.STRING)
    private Priority priority;

    private @Nullable Instant notBefore;
    private long expectedMillis;
    private @Nullable Instant movedUpAt;
    private @Nullable Instant putFirstAt;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable RigNeeds rigNeeds;

    protected Ticket() {}

    /** @param rigNeeds null for a run that names its rig */
    public Ticket(Priority priority, @Nullable Instant notBefore, Duration expected, @Nullable RigNeeds rigNeeds) {
        this.priority = priority;
        this.notBefore = notBefore;
        this.expectedMillis = expected.toMillis();
        this.rigNeeds = rigNeeds;
    }

    void reschedule(Priority newPriority, @Nullable Instant newNotBefore) {
        if (newPriority != priority) {
            putFirstAt = null;
        }
        priority = newPriority;
        notBefore = newNotBefore;
    }

    void moveUp(Instant now) {
        movedUpAt = now;
    }

    void putFirst(Instant now) {
        putFirstAt = now;
    }

    /** For a run that waits again to go on where it stopped, which it can only do on the same rig. */
    public void renew(Duration remaining) {
        expectedMillis = remaining.toMillis();
        rigNeeds = null;
        putFirstAt = null;
    }

    public Priority priority() {
        return priority;
    }

    public @Nullable Instant notBefore() {
        return notBefore;
    }

    public Duration expected() {
        return Duration.ofMillis(expectedMillis);
    }

    public boolean takesAnyRig() {
        return rigNeeds != null;
    }

    public boolean isPutFirst() {
        return putFirstAt != null;
    }

    Optional<RigNeeds> rigNeeds() {
        return Optional.ofNullable(rigNeeds);
    }

    Instant earliestStart(Instant from) {
        return notBefore != null && notBefore.isAfter(from) ? notBefore : from;
    }

    Instant movedUpAt() {
        return Objects.requireNonNullElse(movedUpAt, Instant.MIN);
    }

    Instant putFirstAt() {
        return Objects.requireNonNullElse(putFirstAt, Instant.MIN);
    }
}
