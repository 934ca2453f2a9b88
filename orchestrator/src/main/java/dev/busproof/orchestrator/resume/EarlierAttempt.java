package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.runs.Run;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** An attempt that was followed by another. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class EarlierAttempt {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private UUID runId;
    private int attempt;
    private String agent;
    private @Nullable String softwareVersion;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;
    private @Nullable String reason;
    private long lastTelegram;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "resumed_by")
    private Account resumedBy;

    private Instant resumedAt;

    protected EarlierAttempt() {}

    EarlierAttempt(Run run, long lastTelegram, Account resumedBy) {
        this.labId = run.lab();
        this.runId = run.id();
        this.attempt = run.attempt();
        this.agent = run.lease().agent();
        this.softwareVersion = run.softwareVersion();
        this.startedAt = run.startedAt();
        this.endedAt = run.endedAt();
        this.reason = run.reason();
        this.lastTelegram = lastTelegram;
        this.resumedBy = resumedBy;
        this.resumedAt = Instant.now();
    }

    int attempt() {
        return attempt;
    }

    AttemptView view(List<PastResultView> replaced, long lateEvents, List<PastResultView> late) {
        return new AttemptView(
                attempt,
                agent,
                softwareVersion,
                startedAt,
                endedAt,
                reason,
                lastTelegram,
                resumedBy.name(),
                resumedAt,
                replaced,
                lateEvents,
                late);
    }
}
