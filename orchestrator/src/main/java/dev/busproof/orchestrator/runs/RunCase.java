package dev.busproof.orchestrator.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A case in a run's plan. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class RunCase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private UUID runId;
    private String caseId;
    private int position;
    private @Nullable Instant startedAt;
    private long revision;
    private int attempt;

    protected RunCase() {}

    RunCase(Run run, String caseId, int position) {
        this.labId = run.lab();
        this.runId = run.id();
        this.caseId = caseId;
        this.position = position;
        this.attempt = run.attempt();
    }

    public void start(Instant at) {
        startedAt = at;
    }

    /** Hands the case to the run's present attempt, which takes its earlier result out of force. */
    public void reopen(Run run) {
        attempt = run.attempt();
        startedAt = null;
        changedWith(run);
    }

    public int attempt() {
        return attempt;
    }

    public void changedWith(Run run) {
        revision = run.revision();
    }

    public String caseId() {
        return caseId;
    }

    public int position() {
        return position;
    }

    public @Nullable Instant startedAt() {
        return startedAt;
    }
}
