package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.PromptOutcome;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A question of a case to the operator. Change one only while its run is locked. */
@Entity
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Prompt {
    @Id
    private UUID id;

    private String labId;
    private UUID runId;
    private int attempt;
    private int number;
    private String caseId;
    private int step;
    private String text;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> choices;

    private Instant askedAt;
    private Instant expiresAt;
    private @Nullable String choice;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "answered_by")
    private @Nullable Account answeredBy;

    private @Nullable Instant answeredAt;

    @Enumerated(EnumType.STRING)
    private @Nullable PromptOutcome outcome;

    protected Prompt() {}

    Prompt(Run run, Progress.PromptAsked asked) {
        this.id = UUID.randomUUID();
        this.labId = run.lab();
        this.runId = run.id();
        this.attempt = run.attempt();
        this.number = asked.prompt();
        this.caseId = asked.caseId();
        this.step = asked.step();
        this.text = asked.text();
        this.choices = asked.choices();
        // An agent's clock that runs ahead must not promise more time than there is.
        this.askedAt = Collections.min(List.of(asked.at(), Instant.now()));
        this.expiresAt = askedAt.plusSeconds(run.promptTimeoutSeconds());
    }

    void answer(String chosen, Account by) {
        choice = chosen;
        answeredBy = by;
        answeredAt = Instant.now();
    }

    void end(PromptOutcome reported) {
        outcome = reported;
    }

    /** An agent that died reports no outcome, so the end of its attempt counts as one. */
    PromptState stateIn(Run run) {
        if (outcome != null) {
            return switch (outcome) {
                case ANSWERED -> PromptState.ANSWERED;
                case UNANSWERED -> PromptState.UNANSWERED;
                case WITHDRAWN -> PromptState.WITHDRAWN;
            };
        }
        if (run.state() != RunState.RUNNING || run.attempt() != attempt) {
            return PromptState.WITHDRAWN;
        }
        return choice == null ? PromptState.WAITING : PromptState.SENT;
    }

    Optional<AnswerView> answer() {
        return choice == null || answeredBy == null || answeredAt == null
                ? Optional.empty()
                : Optional.of(new AnswerView(choice, answeredBy.name(), answeredAt));
    }

    PromptView view(Run run, List<PromptFileView> files) {
        return new PromptView(
                id, attempt, step, text, choices, stateIn(run), askedAt, expiresAt, answer().orElse(null), files);
    }

    UUID id() {
        return id;
    }

    UUID runId() {
        return runId;
    }

    int number() {
        return number;
    }

    String caseId() {
        return caseId;
    }

    List<String> choices() {
        return choices;
    }
}
