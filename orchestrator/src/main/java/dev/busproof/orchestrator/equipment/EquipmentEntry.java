package dev.busproof.orchestrator.equipment;

import dev.busproof.orchestrator.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** One version of a piece of equipment. The database refuses to change or delete one. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class EquipmentEntry {
    @Id
    private UUID id;

    private UUID equipmentId;
    private int version;
    private String labId;
    private String tag;

    @JdbcTypeCode(SqlTypes.JSON)
    private EquipmentParticulars particulars;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "created_by")
    private Account createdBy;

    private Instant createdAt;

    protected EquipmentEntry() {}

    EquipmentEntry(String lab, String tag, EquipmentParticulars particulars, Account createdBy) {
        this.id = UUID.randomUUID();
        this.equipmentId = id;
        this.version = 1;
        this.labId = lab;
        this.tag = tag;
        this.particulars = particulars;
        this.createdBy = createdBy;
        this.createdAt = Instant.now();
    }

    EquipmentEntry next(EquipmentParticulars changed, Account by) {
        var next = new EquipmentEntry(labId, tag, changed, by);
        next.equipmentId = equipmentId;
        next.version = version + 1;
        return next;
    }

    UsedEquipment usedOn(LocalDate day) {
        return new UsedEquipment(
                equipmentId,
                tag,
                particulars.name(),
                particulars.serial(),
                particulars.calibratedOn(),
                particulars.dueOn(),
                particulars.certificate(),
                particulars.calibrationOn(day));
    }

    EquipmentItemView view(LocalDate today) {
        return new EquipmentItemView(
                equipmentId,
                labId,
                tag,
                version,
                particulars,
                particulars.calibrationOn(today),
                createdBy.name(),
                createdAt);
    }

    UUID equipmentId() {
        return equipmentId;
    }

    int version() {
        return version;
    }

    String lab() {
        return labId;
    }

    String tag() {
        return tag;
    }

    EquipmentParticulars particulars() {
        return particulars;
    }
}
