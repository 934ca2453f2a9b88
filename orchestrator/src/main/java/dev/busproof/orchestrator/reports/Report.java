package dev.busproof.orchestrator.reports;

import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Dossier;
import dev.busproof.orchestrator.documents.DeviceWords;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.reports.content.Outcomes;
import dev.busproof.orchestrator.reports.content.ReportContent;
import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** An issued report. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Report {
    /** A report's place among the others. */
    record Place(UUID id, int serial, @Nullable UUID replaces) {}

    @Id
    private UUID id;

    private String labId;
    private int serial;
    private String number;
    private UUID campaignId;
    private long campaignNumber;
    private UUID approvalId;
    private int edition;
    private UUID deviceId;
    private String item;
    private String customer;

    @Enumerated(EnumType.STRING)
    private Conclusion conclusion;

    private boolean simulated;
    private @Nullable UUID replaces;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable Amendment amendment;

    private String authorisedBy;
    private String issuedBy;
    private Instant issuedAt;
    private String signingKey;
    private long bundleSize;

    @Column(name = "bundle_sha256")
    private String bundleSha256;

    @Basic(fetch = FetchType.LAZY)
    @JdbcTypeCode(SqlTypes.JSON)
    private List<EnclosedFile> files;

    protected Report() {}

    Report(Place place, ReportContent content, EnclosedFile bundle, List<EnclosedFile> files) {
        Dossier dossier = content.dossier();
        this.id = place.id();
        this.labId = dossier.lab();
        this.serial = place.serial();
        this.number = content.number();
        this.campaignId = dossier.campaign();
        this.campaignNumber = dossier.number();
        this.approvalId = content.campaign().approval();
        this.edition = content.campaign().edition();
        this.deviceId = dossier.device().device();
        this.item = DeviceWords.label(dossier.device());
        this.customer = dossier.particulars().customerName();
        this.conclusion = dossier.conclusion();
        this.simulated = content.simulated();
        this.replaces = place.replaces();
        this.amendment = content.amendment();
        this.authorisedBy = Outcomes.name(content.campaign().approved().by());
        this.issuedBy = content.issuedBy();
        this.issuedAt = content.issuedAt();
        this.signingKey = content.signingKey();
        this.bundleSize = bundle.size();
        this.bundleSha256 = bundle.sha256();
        this.files = files;
    }

    UUID id() {
        return id;
    }

    String number() {
        return number;
    }

    UUID approvalId() {
        return approvalId;
    }

    Instant issuedAt() {
        return issuedAt;
    }

    @Nullable
    UUID replaces() {
        return replaces;
    }

    List<EnclosedFile> files() {
        return files;
    }

    long sizeOf(Download download) {
        return download == Download.BUNDLE
                ? bundleSize
                : files.stream()
                        .filter(file -> file.path().equals(Enclosures.PDF))
                        .findFirst()
                        .orElseThrow()
                        .size();
    }

    ReportView view(@Nullable Report successor) {
        return new ReportView(
                id,
                number,
                labId,
                campaignId,
                campaignNumber,
                edition,
                deviceId,
                item,
                customer,
                conclusion,
                simulated,
                replaces == null || amendment == null
                        ? null
                        : new ReportLink(replaces, amendment.replaces(), amendment.reason()),
                successor == null ? null : successor.asSuccessor(),
                amendment == null ? List.of() : amendment.changes(),
                authorisedBy,
                issuedBy,
                issuedAt,
                signingKey,
                bundleSize,
                bundleSha256);
    }

    private ReportLink asSuccessor() {
        return new ReportLink(id, number, Objects.requireNonNull(amendment).reason());
    }
}
