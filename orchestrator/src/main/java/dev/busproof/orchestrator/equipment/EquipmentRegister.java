package dev.busproof.orchestrator.equipment;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.Turns;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** What people do to equipment. */
@ApplicationScoped
@Transactional
class EquipmentRegister {
    private static final int MAX_ITEMS = 2000;
    private static final int MAX_VERSIONS = 1000;

    private final EquipmentEntries entries;
    private final Labs labs;
    private final Audit audit;
    private final EntityManager database;

    EquipmentRegister(EquipmentEntries entries, Labs labs, Audit audit, EntityManager database) {
        this.entries = entries;
        this.labs = labs;
        this.audit = audit;
        this.database = database;
    }

    EquipmentItemView add(Caller caller, NewEquipmentRequest request) {
        String lab = labs.chosen(caller.scope(), request.lab());
        String tag = request.record().tag().strip();
        EquipmentParticulars particulars = request.record().checked(entries.today(lab));
        Turns.take(database, "equipment/" + lab);
        if (entries.count("labId = ?1 and lower(tag) = lower(?2)", lab, tag) > 0) {
            throw ProblemException.conflict("The tag " + tag + " is in the register already.");
        }
        if (entries.count("labId = ?1 and version = 1", lab) >= MAX_ITEMS) {
            throw ProblemException.conflict(
                    "The register has " + MAX_ITEMS + " pieces of equipment, which is the limit.");
        }
        return save(caller, new EquipmentEntry(lab, tag, particulars, account(caller)), "equipment.register");
    }

    /** A request that changes nothing adds no version. */
    EquipmentItemView revise(Caller caller, UUID id, EquipmentRevisionRequest request) {
        String lab = entries.versions(caller.scope(), id).get(0).lab();
        Turns.take(database, "equipment/" + lab);
        EquipmentEntry newest = entries.versions(caller.scope(), id).get(0);
        EquipmentParticulars particulars = request.record().checked(entries.today(lab));
        if (!request.record().tag().strip().equals(newest.tag())) {
            throw ProblemException.invalid(
                    "tag", "The tag stays " + newest.tag() + ", because rig files and records name it.");
        }
        if (particulars.equals(newest.particulars())) {
            return newest.view(entries.today(lab));
        }
        if (request.basedOn() != newest.version()) {
            throw ProblemException.conflict("The newest version is " + newest.version() + ", and not "
                    + request.basedOn() + ". Edit that one, so that nobody's change is lost.");
        }
        if (newest.version() >= MAX_VERSIONS) {
            throw ProblemException.conflict(newest.tag() + " has " + MAX_VERSIONS + " versions, which is the limit.");
        }
        return save(caller, newest.next(particulars, account(caller)), "equipment.revise");
    }

    private EquipmentItemView save(Caller caller, EquipmentEntry entry, String action) {
        entries.persist(entry);
        audit.record(
                caller,
                entry.lab(),
                action,
                "Saved version " + entry.version() + " of the equipment " + entry.tag() + ".");
        return entry.view(entries.today(entry.lab()));
    }

    private Account account(Caller caller) {
        return database.getReference(Account.class, caller.account());
    }
}
