package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.Ids;
import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Turns;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class Sheets implements PanacheRepositoryBase<Sheet, UUID> {
    private final Drafting drafting;
    private final Devices devices;
    private final Catalogs catalogs;
    private final Audit audit;

    Sheets(Drafting drafting, Devices devices, Catalogs catalogs, Audit audit) {
        this.drafting = drafting;
        this.devices = devices;
        this.catalogs = catalogs;
        this.audit = audit;
    }

    /** Oldest first. The caller sees to it that they may be seen. */
    public List<SheetView> withIds(List<UUID> ids) {
        return views(list("id in ?1 order by submittedAt, id", ids));
    }

    SheetView visible(LabScope scope, UUID id) {
        Where where = within(scope).and("s.id = ?", id);
        return find("from Sheet s " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no sheet " + id + "."))
                .view(devices, catalogs);
    }

    SheetPage page(LabScope scope, @Nullable UUID device, @Nullable String caseId, int offset, int limit) {
        Where where = within(scope).andIfGiven("s.deviceId = ?", device).andIfGiven("s.caseId = ?", caseId);
        String query = "from Sheet s " + where.text();
        return new SheetPage(
                views(find(query + " order by s.submittedAt desc, s.id", where.values())
                        .range(offset, offset + limit - 1)
                        .list()),
                count(query, where.values()));
    }

    SheetView submit(Caller caller, SheetRequest request) {
        Draft draft = drafting.draft(caller.scope(), request);
        if (!draft.findings().errors().isEmpty()) {
            throw ProblemException.invalid(draft.findings().errors());
        }
        if (draft.findings().isBlank()) {
            throw ProblemException.invalid("body", "The sheet has no reading and no answer.");
        }
        Turns.take(getEntityManager(), "sheets/" + draft.lab());
        UUID id = Objects.requireNonNullElseGet(request.id(), UUID::randomUUID);
        Optional<Sheet> earlier = findByIdOptional(id);
        if (earlier.isPresent() && !earlier.get().isRepeatedBy(draft, caller.account())) {
            throw ProblemException.conflict(
                    "A different sheet has this id. A sheet never changes; submit a correction under a new id.");
        }
        return earlier.map(sheet -> sheet.view(devices, catalogs)).orElseGet(() -> store(caller, id, draft));
    }

    private SheetView store(Caller caller, UUID id, Draft draft) {
        var sheet = new Sheet(
                id,
                count("labId", draft.lab()) + 1,
                draft,
                getEntityManager().getReference(Account.class, caller.account()));
        persist(sheet);
        SheetView view = sheet.view(devices, catalogs);
        audit.record(
                caller,
                draft.lab(),
                "sheet.submit",
                "Submitted sheet " + view.number() + ", " + view.caseId() + " on "
                        + view.declared().model() + " (" + view.declared().serial() + "): " + Ids.of(view.verdict())
                        + ".");
        return view;
    }

    private static Where within(LabScope scope) {
        return scope.whereOnDevice("s");
    }

    private List<SheetView> views(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> sheet.view(devices, catalogs)).toList();
    }
}
