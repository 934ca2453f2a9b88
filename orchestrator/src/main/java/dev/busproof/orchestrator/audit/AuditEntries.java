package dev.busproof.orchestrator.audit;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class AuditEntries implements PanacheRepositoryBase<AuditEntry, UUID> {
    private static final int MAX_WORDS = 10;

    @Transactional
    AuditPage page(LabScope scope, AuditFilter filter, int offset, int limit) {
        Where where = scope.where("e.labId").andIfGiven("e.labId = ?", filter.lab());
        String action = filter.action();
        if (action != null) {
            where.and("e.action = ? or locate(?, e.action) = 1", action, action + ".");
        }
        for (String word : words(filter.search())) {
            where.and("locate(lower(?), lower(e.actor || ' ' || e.summary)) > 0", word);
        }
        String query = "from AuditEntry e " + where.text();
        List<AuditEntry> found = find(query + " order by e.position desc", where.values())
                .range(offset, offset + limit - 1)
                .list();
        return new AuditPage(
                found.stream().map(AuditEntry::view).toList(), count(query, where.values()), actions(scope));
    }

    private List<String> actions(LabScope scope) {
        Where where = scope.where("e.labId");
        return find("select distinct e.action from AuditEntry e " + where.text() + " order by e.action", where.values())
                .project(String.class)
                .list();
    }

    private static List<String> words(@Nullable String search) {
        if (search == null || search.isBlank()) {
            return List.of();
        }
        List<String> words = List.of(search.strip().split("\\s+"));
        if (words.size() > MAX_WORDS) {
            throw ProblemException.invalid("q", "A search may have up to " + MAX_WORDS + " words.");
        }
        return words;
    }
}
