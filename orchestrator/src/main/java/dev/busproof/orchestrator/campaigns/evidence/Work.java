package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.orchestrator.campaigns.snapshot.AttemptFlag;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.protocol.Verdict;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.Subselect;
import org.jspecify.annotations.Nullable;

/** Any verdict that was ever given on a registered device: on a sheet, or in a run, in force there or not. */
@Entity
@Immutable
@Subselect("""
        select 'result/' || x.id as id, r.lab_id, r.device_id, r.declaration_version, r.catalog_version, x.case_id,
               x.verdict, x.reason, least(x.ended_at, x.stored_at) as judged_at, x.stored_at,
               r.id as run_id, x.attempt, x.id as result_id, cast(null as uuid) as sheet_id,
               coalesce(a.resumed_by, r.queued_by) as account_id, r.simulated,
               x.measurements @> '[{"name": "Bus access"}]' as stand_in
        from result x join run r on r.id = x.run_id
        left join earlier_attempt a on a.run_id = x.run_id and a.attempt = x.attempt - 1
        union all
        select 'late/' || x.id, r.lab_id, r.device_id, r.declaration_version, r.catalog_version, x.case_id,
               x.verdict, x.reason, x.arrived_at, now(),
               r.id, x.attempt, null, null, coalesce(a.resumed_by, r.queued_by), r.simulated, false
        from late_event x join run r on r.id = x.run_id
        left join earlier_attempt a on a.run_id = x.run_id and a.attempt = x.attempt - 1
        where x.verdict is not null
        union all
        select 'sheet/' || x.id, x.lab_id, x.device_id, x.declaration_version, x.catalog_version, x.case_id,
               x.verdict, x.reason, x.submitted_at, x.submitted_at, null, null, null, x.id,
               x.submitted_by, x.simulated, false
        from sheet x
        """)
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Only Hibernate makes one, and queries read the fields.
class Work {
    @Id
    private String id;

    private String labId;
    private UUID deviceId;
    private int declarationVersion;
    private String catalogVersion;
    private String caseId;

    @Enumerated(EnumType.STRING)
    private Verdict verdict;

    private String reason;
    private Instant judgedAt;

    /** No earlier than its transaction began. A late event does not keep this, and has the time of the query. */
    private Instant storedAt;

    private @Nullable UUID runId;
    private @Nullable Integer attempt;
    private @Nullable Long resultId;
    private @Nullable UUID sheetId;
    private UUID accountId;
    private boolean simulated;
    private boolean standIn;

    protected Work() {}

    CaseAttempt asAttempt(String by, List<AttemptFlag> flags) {
        boolean counts = flags.stream().noneMatch(flag -> flag.kind().setsAside(verdict));
        return new CaseAttempt(
                id, labId, runId, attempt, resultId, sheetId, verdict, reason, judgedAt, by, counts, flags);
    }

    /** It came after its run was resumed, so its steps and telegrams are not in the run. */
    boolean cameLate() {
        return runId != null && resultId == null;
    }

    Declaration.Key version() {
        return new Declaration.Key(deviceId, declarationVersion);
    }

    String lab() {
        return labId;
    }

    String catalogVersion() {
        return catalogVersion;
    }

    String caseId() {
        return caseId;
    }

    Verdict verdict() {
        return verdict;
    }

    @Nullable
    UUID run() {
        return runId;
    }

    @Nullable
    UUID sheet() {
        return sheetId;
    }

    UUID account() {
        return accountId;
    }

    boolean simulated() {
        return simulated;
    }

    boolean standIn() {
        return standIn;
    }
}
