package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The database refuses any change once the step has ended. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class Step {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private UUID runId;
    private int attempt;
    private String caseId;
    private int number;

    @Enumerated(EnumType.STRING)
    private Phase phase;

    private String title;
    private Instant startedAt;
    private @Nullable Instant endedAt;
    private @Nullable String problem;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<StoredCheck> checks;

    protected Step() {}

    public Step(Run run, Progress.StepStarted started) {
        this.labId = run.lab();
        this.runId = run.id();
        this.attempt = run.attempt();
        this.caseId = started.caseId();
        this.number = started.step();
        this.phase = started.phase();
        this.title = started.title();
        this.startedAt = started.at();
        this.checks = List.of();
    }

    public void end(Progress.StepEnded ended) {
        endedAt = ended.at();
        problem = ended.problem();
        checks = ended.checks().stream().map(StoredCheck::of).toList();
    }

    public String caseId() {
        return caseId;
    }

    public int number() {
        return number;
    }

    public Phase phase() {
        return phase;
    }

    public String title() {
        return title;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }

    public @Nullable String problem() {
        return problem;
    }

    public List<StoredCheck> checks() {
        return checks;
    }
}
