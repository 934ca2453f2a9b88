package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.RigSetup;
import dev.busproof.orchestrator.runs.queue.Ticket;
import dev.busproof.orchestrator.sequences.OwnCases;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Resumption;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Change a run only while its rig is locked. */
@Entity
@DynamicUpdate
public class Run {
    @Id
    private UUID id;

    private String labId;
    private long number;
    private UUID rigId;
    private String rigName;

    @JdbcTypeCode(SqlTypes.JSON)
    private RigSetup rigSetup;

    private boolean simulated;
    private @Nullable String suite;
    private int caseCount;
    private String catalogVersion;

    @JdbcTypeCode(SqlTypes.JSON)
    private Map<String, String> declaration;

    @JdbcTypeCode(SqlTypes.JSON)
    private Map<String, String> parameters;

    private long seed;
    private int promptTimeoutSeconds;
    private @Nullable UUID deviceId;
    private @Nullable Integer declarationVersion;
    private @Nullable String softwareVersion;

    @Enumerated(EnumType.STRING)
    private RunState state;

    private @Nullable String reason;
    private int attempt;
    private @Nullable Long resumedAfter;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> remarks = List.of();

    @JdbcTypeCode(SqlTypes.JSON)
    private List<UsedEquipment> usedEquipment = List.of();

    @Embedded
    private Lease lease;

    @Embedded
    private Ticket ticket;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable RunRequest request;

    private long revision;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "queued_by")
    private Account queuedBy;

    private Instant queuedAt;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "cancel_requested_by")
    private @Nullable Account cancelRequestedBy;

    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;

    protected Run() {}

    Run(long number, Rig rig, RunPlan plan, Ticket ticket, RunRequest request, Account queuedBy) {
        this.id = UUID.randomUUID();
        this.labId = rig.lab();
        this.number = number;
        this.rigId = rig.id();
        this.rigName = rig.name();
        this.suite = plan.suite();
        this.caseCount = plan.cases().size();
        this.catalogVersion = plan.catalogVersion();
        this.declaration = plan.declaration();
        this.parameters = plan.parameters();
        this.seed = plan.seed();
        this.promptTimeoutSeconds = plan.promptTimeoutSeconds();
        if (plan.device() != null) {
            this.deviceId = plan.device().deviceId();
            this.declarationVersion = plan.device().version();
        }
        this.state = RunState.QUEUED;
        this.attempt = 1;
        this.lease = Lease.notYetGiven();
        this.ticket = ticket;
        this.request = request;
        this.queuedBy = queuedBy;
        this.queuedAt = Instant.now();
        snapshot(rig.setup());
    }

    void start(Rig rig, Instant now, Duration leaseDuration) {
        rigId = rig.id();
        rigName = rig.name();
        state = RunState.RUNNING;
        startedAt = now;
        lease.give(rig.agent(), now, leaseDuration);
        if (resumedAfter == null) {
            snapshot(rig.setup());
        }
    }

    /** Has an interrupted run wait again, as its next attempt. */
    public void resume(long lastTelegram, Duration remaining) {
        state = RunState.QUEUED;
        attempt++;
        resumedAfter = lastTelegram;
        lease = Lease.notYetGiven();
        ticket.renew(remaining);
        reason = null;
        cancelRequestedBy = null;
        startedAt = null;
        endedAt = null;
    }

    @Nullable
    Resumption resumption() {
        return resumedAfter == null ? null : new Resumption(rigSetup.device(), resumedAfter);
    }

    /** What the agent really runs with takes the place of what was asked for. */
    public void confirm(Progress.RunStarted started) {
        softwareVersion = started.softwareVersion();
        declaration = started.declaration();
        parameters = started.parameters();
        snapshot(RigSetup.of(started.rig()));
    }

    /** A later attempt may make the same remark, which is kept once. */
    public void addRemark(String sentence) {
        remarks =
                Stream.concat(remarks.stream(), Stream.of(sentence)).distinct().toList();
    }

    /** A later attempt adds what has changed since. A calibration that is in doubt also becomes a remark. */
    public void use(List<UsedEquipment> equipment) {
        usedEquipment = Stream.concat(usedEquipment.stream(), equipment.stream())
                .distinct()
                .toList();
        equipment.forEach(used -> used.warning().ifPresent(this::addRemark));
    }

    public List<UsedEquipment> usedEquipment() {
        return usedEquipment;
    }

    public List<String> remarks() {
        return remarks;
    }

    void requestCancel(Account account) {
        cancelRequestedBy = account;
    }

    void end(RunState ending, @Nullable String why, Instant at) {
        state = ending;
        reason = why;
        endedAt = at;
    }

    void nextRevision() {
        revision++;
    }

    private void snapshot(RigSetup setup) {
        rigSetup = setup;
        simulated = setup.simulated();
    }

    public boolean cancelRequested() {
        return cancelRequestedBy != null;
    }

    public Optional<String> cancelRequestedBy() {
        return Optional.ofNullable(cancelRequestedBy).map(Account::name);
    }

    public String lab() {
        return labId;
    }

    public String queuedBy() {
        return queuedBy.name();
    }

    public boolean wasQueuedBy(UUID account) {
        return queuedBy.id().equals(account);
    }

    /** Null for a run from before requests were kept. */
    @Nullable
    RunRequest request() {
        return request;
    }

    public Ticket ticket() {
        return ticket;
    }

    public UUID id() {
        return id;
    }

    public long number() {
        return number;
    }

    public UUID rigId() {
        return rigId;
    }

    public String rigName() {
        return rigName;
    }

    public RigSetup rigSetup() {
        return rigSetup;
    }

    public boolean simulated() {
        return simulated;
    }

    public @Nullable String suite() {
        return suite;
    }

    /** Whether its cases are the lab's own. A run never mixes them with the standard's. */
    public boolean isOfOwnCases() {
        return OwnCases.SUITE.equals(suite);
    }

    public int caseCount() {
        return caseCount;
    }

    public String catalogVersion() {
        return catalogVersion;
    }

    public Map<String, String> declaration() {
        return declaration;
    }

    public Map<String, String> parameters() {
        return parameters;
    }

    public long seed() {
        return seed;
    }

    public int promptTimeoutSeconds() {
        return promptTimeoutSeconds;
    }

    public @Nullable UUID deviceId() {
        return deviceId;
    }

    public @Nullable Integer declarationVersion() {
        return declarationVersion;
    }

    public @Nullable String softwareVersion() {
        return softwareVersion;
    }

    public RunState state() {
        return state;
    }

    public @Nullable String reason() {
        return reason;
    }

    public int attempt() {
        return attempt;
    }

    public Lease lease() {
        return lease;
    }

    public long revision() {
        return revision;
    }

    public Instant queuedAt() {
        return queuedAt;
    }

    public @Nullable Instant startedAt() {
        return startedAt;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }
}
