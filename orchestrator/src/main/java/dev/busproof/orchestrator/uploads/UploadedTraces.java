package dev.busproof.orchestrator.uploads;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.files.Download;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class UploadedTraces implements PanacheRepositoryBase<UploadedTrace, UUID> {
    private final UploadedTelegrams telegrams;

    UploadedTraces(UploadedTelegrams telegrams) {
        this.telegrams = telegrams;
    }

    UploadedTracePage page(LabScope scope, @Nullable String lab, int offset, int limit) {
        Where where = scope.where("t.labId").andIfGiven("t.labId = ?", lab);
        List<UploadedTrace> found = find(
                        "from UploadedTrace t join fetch t.uploadedBy " + where.text()
                                + " order by t.uploadedAt desc, t.id",
                        where.values())
                .range(offset, offset + limit - 1)
                .list();
        return new UploadedTracePage(
                found.stream().map(UploadedTrace::view).toList(),
                count("from UploadedTrace t " + where.text(), where.values()));
    }

    UploadedTrace visible(LabScope scope, UUID id) {
        Where where = scope.where("t.labId").and("t.id = ?", id);
        return find("from UploadedTrace t join fetch t.uploadedBy " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no trace " + id + "."));
    }

    TraceFindingList findings(LabScope scope, UUID id) {
        return content("findings", visible(scope, id), TraceFindingList.class);
    }

    Response file(LabScope scope, UUID id) {
        UploadedTrace trace = visible(scope, id);
        return Download.of(trace.name(), MediaType.APPLICATION_OCTET_STREAM, content("file", trace, byte[].class));
    }

    UploadedTelegramPage telegrams(LabScope scope, UUID id, long after, int limit) {
        long count = visible(scope, id).view().summary().telegrams();
        List<UploadedTelegram> found = telegrams.after(id, Math.min(after, count), limit);
        long last = found.isEmpty() ? count : found.get(found.size() - 1).number();
        return new UploadedTelegramPage(
                found.stream().map(UploadedTelegram::row).toList(), last < count ? last : null);
    }

    UploadedTelegramDetail telegram(LabScope scope, UUID id, long number) {
        return telegrams.after(visible(scope, id).id(), number - 1, 1).stream()
                .findFirst()
                .map(UploadedTelegram::detail)
                .orElseThrow(() -> ProblemException.notFound("The trace has no telegram " + number + "."));
    }

    private <T> T content(String property, UploadedTrace trace, Class<T> type) {
        return getEntityManager()
                .createQuery("select c." + property + " from UploadedContent c where c.traceId = ?1", type)
                .setParameter(1, trace.id())
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("The trace has just been deleted."));
    }
}
