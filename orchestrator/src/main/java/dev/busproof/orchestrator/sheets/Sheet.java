package dev.busproof.orchestrator.sheets;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.Measured;
import dev.busproof.protocol.Verdict;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A case that was done without a rig. The database refuses to change or delete one. */
@Entity
@Immutable
class Sheet {
    @Id
    private UUID id;

    private String labId;
    private long number;
    private UUID deviceId;
    private int declarationVersion;
    private String catalogVersion;
    private String caseId;

    @Enumerated(EnumType.STRING)
    private Verdict verdict;

    private String reason;
    private boolean simulated;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable Measured measured;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<AnswerRecord> answers;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<SheetFileView> files;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<UsedEquipment> equipment;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<String> warnings;

    private String note;
    private LocalDate performedOn;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "submitted_by")
    private Account submittedBy;

    private Instant submittedAt;

    protected Sheet() {}

    Sheet(UUID id, long number, Draft draft, Account submittedBy) {
        this.id = id;
        this.labId = draft.lab();
        this.number = number;
        this.deviceId = draft.declared().deviceId();
        this.declarationVersion = draft.declared().version();
        this.catalogVersion = draft.catalogVersion();
        this.caseId = draft.caseId();
        this.verdict = draft.findings().verdict();
        this.reason = draft.findings().reason();
        this.simulated = draft.simulated();
        this.measured = draft.findings().measured();
        this.answers = draft.findings().answers();
        this.files = draft.files();
        this.equipment = draft.equipment();
        this.warnings = draft.warnings();
        this.note = draft.note();
        this.performedOn = draft.performedOn();
        this.submittedBy = submittedBy;
        this.submittedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    /** Whether the draft is this sheet over again, as after an answer that was lost. */
    boolean isRepeatedBy(Draft draft, UUID account) {
        var findings = new Findings(verdict, reason, measured, answers, List.of());
        var declared = new Declaration.Key(deviceId, declarationVersion);
        return submittedBy.id().equals(account)
                && draft.equals(new Draft(
                        labId,
                        declared,
                        catalogVersion,
                        caseId,
                        simulated,
                        findings,
                        files,
                        equipment,
                        performedOn,
                        note));
    }

    SheetView view(Devices devices, Catalogs catalogs) {
        StoredCase entry = catalogs.version(catalogVersion).entry(caseId);
        return new SheetView(
                id,
                number,
                labId,
                DeclarationView.of(devices.declaration(deviceId, declarationVersion)),
                catalogVersion,
                caseId,
                entry.title(),
                entry.mode(),
                verdict,
                reason,
                simulated,
                measured,
                answers,
                files,
                equipment,
                warnings,
                note,
                performedOn,
                submittedBy.name(),
                submittedAt);
    }
}
