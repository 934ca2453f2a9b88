package dev.busproof.orchestrator.runs;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An agent's hold on a run. */
@Embeddable
public class Lease {
    private @Nullable String agent;
    private boolean accepted;
    private @Nullable Instant commandedAt;

    @Column(name = "lease_expires_at")
    private @Nullable Instant expiresAt;

    private @Nullable Long finalSequence;

    protected Lease() {}

    static Lease notYetGiven() {
        return new Lease();
    }

    void give(String holder, Instant now, Duration duration) {
        agent = holder;
        commandedAt = now;
        expiresAt = now.plus(duration);
    }

    /** @param seenAt when the agent's word reached Kafka, so that an old message renews nothing */
    public void renew(Instant seenAt, Duration duration) {
        accepted = true;
        if (hasExpired(seenAt.plus(duration))) {
            expiresAt = seenAt.plus(duration);
        }
    }

    /** The agent has sent its last event. */
    public void close(long sequence) {
        finalSequence = sequence;
    }

    void commanded(Instant now) {
        commandedAt = now;
    }

    boolean wasCommandedBefore(Instant time) {
        return commandedAt != null && commandedAt.isBefore(time);
    }

    boolean hasExpired(Instant time) {
        return expiresAt != null && expiresAt.isBefore(time);
    }

    public boolean isHeldBy(String name) {
        return name.equals(agent);
    }

    public boolean isClosedBefore(long sequence) {
        return finalSequence != null && finalSequence < sequence;
    }

    public boolean isClosed() {
        return finalSequence != null;
    }

    boolean accepted() {
        return accepted;
    }

    public String agent() {
        return Objects.requireNonNull(agent, "The run was never given to an agent.");
    }
}
