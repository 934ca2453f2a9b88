package dev.busproof.orchestrator.equipment;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the registers of the labs. */
@ApplicationScoped
@Transactional
public class EquipmentEntries implements PanacheRepositoryBase<EquipmentEntry, UUID> {
    private static final String FROM = "from EquipmentEntry e join fetch e.createdBy ";
    private static final String NEWEST =
            "not exists (select 1 from EquipmentEntry n where n.equipmentId = e.equipmentId and n.version > e.version)";

    private final Labs labs;

    EquipmentEntries(Labs labs) {
        this.labs = labs;
    }

    /** What a rig file's tags stood for at that time, whatever was entered since. */
    public List<UsedEquipment> usedByRig(String lab, List<String> tags, Instant at) {
        LocalDate day = LocalDate.ofInstant(at, labs.zoneOf(lab));
        return tags.stream()
                .map(tag -> inForce(
                                list(
                                        "labId = ?1 and lower(tag) = lower(?2) and createdAt <= ?3 order by version desc",
                                        lab,
                                        tag,
                                        at),
                                day)
                        .orElseGet(() -> UsedEquipment.unregistered(tag)))
                .toList();
    }

    /** Empty if the lab has no such equipment. */
    public Optional<UsedEquipment> usedOn(String lab, UUID equipment, LocalDate day) {
        return inForce(list("labId = ?1 and equipmentId = ?2 order by version desc", lab, equipment), day);
    }

    public LocalDate today(String lab) {
        return LocalDate.now(labs.zoneOf(lab));
    }

    EquipmentItemList newest(LabScope scope, @Nullable String lab) {
        Where where = scope.where("e.labId").andIfGiven("e.labId = ?", lab).and(NEWEST);
        return views(list(FROM + where.text() + " order by e.labId, lower(e.tag)", where.values()));
    }

    EquipmentItemList history(LabScope scope, UUID equipment) {
        return views(versions(scope, equipment));
    }

    /** Newest first. Another lab's equipment is answered like one that does not exist. */
    List<EquipmentEntry> versions(LabScope scope, UUID equipment) {
        Where where = scope.where("e.labId").and("e.equipmentId = ?", equipment);
        List<EquipmentEntry> versions = list(FROM + where.text() + " order by e.version desc", where.values());
        if (versions.isEmpty()) {
            throw ProblemException.notFound("There is no equipment " + equipment + ".");
        }
        return versions;
    }

    /** A calibration says nothing of the days before it, so for those the one before counts. */
    private static Optional<UsedEquipment> inForce(List<EquipmentEntry> newestFirst, LocalDate day) {
        return newestFirst.stream()
                .filter(entry -> !entry.particulars().wasCalibratedAfter(day))
                .findFirst()
                .or(() -> newestFirst.stream().findFirst())
                .map(entry -> entry.usedOn(day));
    }

    private EquipmentItemList views(List<EquipmentEntry> entries) {
        var days = new HashMap<String, LocalDate>();
        return new EquipmentItemList(entries.stream()
                .map(entry -> entry.view(days.computeIfAbsent(entry.lab(), this::today)))
                .toList());
    }
}
