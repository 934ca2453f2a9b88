package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Verdict;
import dev.busproof.protocol.Wire;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** An event of an earlier attempt that came after the run was resumed. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class LateEvent {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String labId;
    private UUID runId;
    private int attempt;
    private long sequence;
    private Instant arrivedAt;
    private @Nullable String caseId;

    @Enumerated(EnumType.STRING)
    private @Nullable Verdict verdict;

    private @Nullable String reason;
    private String message;

    protected LateEvent() {}

    LateEvent(Run run, Event.RunEvent event, Instant arrivedAt) {
        this.labId = run.lab();
        this.runId = run.id();
        this.attempt = event.attempt();
        this.sequence = event.sequence();
        this.arrivedAt = arrivedAt;
        this.message = new String(Wire.write(event), StandardCharsets.UTF_8);
        if (event.progress() instanceof Progress.CaseEnded ended) {
            this.caseId = ended.caseId();
            this.verdict = ended.verdict();
            this.reason = ended.reason();
        }
    }
}
