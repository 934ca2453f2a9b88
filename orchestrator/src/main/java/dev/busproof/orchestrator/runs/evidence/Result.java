package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Finding;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The verdict of a case. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public class Result {
    /** Who gave the verdict. */
    enum Origin {
        AGENT,
        /** Stands in for a verdict that had not come when the run ended. */
        PLATFORM
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private UUID runId;
    private int attempt;
    private String caseId;

    @Enumerated(EnumType.STRING)
    private Origin origin;

    @Enumerated(EnumType.STRING)
    private Verdict verdict;

    private String reason;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable StoredFinding finding;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<StoredMeasurement> measurements = List.of();

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable Measured measured;

    private @Nullable String attention;
    private Instant endedAt;

    protected Result() {}

    private Result(Run run, String caseId, Origin origin, Verdict verdict, String reason, Instant endedAt) {
        this.labId = run.lab();
        this.runId = run.id();
        this.attempt = run.attempt();
        this.caseId = caseId;
        this.origin = origin;
        this.verdict = verdict;
        this.reason = reason;
        this.endedAt = endedAt;
    }

    public static Result reported(Run run, Progress.CaseEnded ended, @Nullable Measured measured) {
        var result = new Result(run, ended.caseId(), Origin.AGENT, ended.verdict(), ended.reason(), ended.at());
        Finding finding = ended.finding();
        result.finding = finding == null ? null : new StoredFinding(finding.step(), StoredCheck.of(finding.check()));
        result.measurements = ended.measurements().stream()
                .map(taken -> new StoredMeasurement(taken.name(), taken.value(), taken.unit()))
                .toList();
        result.attention = ended.attention();
        result.measured = measured;
        return result;
    }

    public static Result notRun(Run run, String caseId, String reason, Instant at) {
        return new Result(run, caseId, Origin.PLATFORM, Verdict.NOT_RUN, reason, at);
    }

    public static Result error(Run run, String caseId, String reason, Instant at) {
        return new Result(run, caseId, Origin.PLATFORM, Verdict.ERROR, reason, at);
    }

    public String caseId() {
        return caseId;
    }

    public Verdict verdict() {
        return verdict;
    }

    public String reason() {
        return reason;
    }

    public @Nullable StoredFinding finding() {
        return finding;
    }

    public List<StoredMeasurement> measurements() {
        return measurements;
    }

    public @Nullable Measured measured() {
        return measured;
    }

    public @Nullable String attention() {
        return attention;
    }

    public Instant endedAt() {
        return endedAt;
    }
}
