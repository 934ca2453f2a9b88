package dev.busproof.orchestrator.rigs;

import dev.busproof.protocol.HealthReport;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is known of a rig's health, and the check that is due. */
@Embeddable
public class Health {
    /** False for an agent of a release without health checks, whose rigs get work unchecked. */
    @Column(name = "health_checkable")
    private boolean checkable;

    @Column(name = "health_due")
    @Enumerated(EnumType.STRING)
    private @Nullable CheckCause due;

    @Column(name = "health_check")
    private @Nullable UUID check;

    @Column(name = "health_asked_at")
    private @Nullable Instant askedAt;

    @Column(name = "health_checked_at")
    private @Nullable Instant checkedAt;

    @Column(name = "health_problem")
    private @Nullable String problem;

    protected Health() {}

    static Health unknown() {
        var health = new Health();
        health.require(CheckCause.CAME_ONLINE);
        return health;
    }

    void setCheckable(boolean value) {
        checkable = value;
    }

    /** A check that is under way no longer counts: it began before the cause. A request is not forgotten. */
    public final void require(CheckCause cause) {
        if (due != CheckCause.REQUEST) {
            due = cause;
        }
        check = null;
        askedAt = null;
    }

    /** Gives the id of the check that is due, which stays the same however often the agent is asked. */
    public UUID ask(Instant now) {
        askedAt = now;
        if (check == null) {
            check = UUID.randomUUID();
        }
        return check;
    }

    public boolean wasAskedSince(Instant time) {
        return askedAt != null && askedAt.isAfter(time);
    }

    public boolean isAnsweredBy(HealthReport report) {
        return report.check().equals(check);
    }

    public void accept(HealthReport report, Instant at) {
        problem = report.problem();
        checkedAt = at;
        due = null;
        check = null;
        askedAt = null;
    }

    public boolean isCheckable() {
        return checkable;
    }

    public Optional<CheckCause> due() {
        return Optional.ofNullable(due).filter(cause -> checkable);
    }

    /** Why the last check failed. */
    public Optional<String> problem() {
        return Optional.ofNullable(problem).filter(cause -> checkable);
    }

    public Optional<Instant> checkedAt() {
        return Optional.ofNullable(checkedAt);
    }
}
