package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
class RefusedMessageLists implements PanacheRepositoryBase<RefusedMessage, Long> {
    private static final String ROWS =
            "select id, labId, kafkaOffset, arrivedAt, reason, size, beginning from RefusedMessage ";

    /** All but the payload, which may have a megabyte. */
    record Row(Long id, String lab, Long offset, Instant arrivedAt, String reason, Integer size, Object beginning) {
        RefusedMessageView view() {
            String text =
                    new String((byte[]) beginning, StandardCharsets.UTF_8).replaceAll("[\\p{Cc}\\p{Cf}]", "\uFFFD");
            return new RefusedMessageView(id, lab, offset, arrivedAt, reason, size, text);
        }
    }

    @Transactional
    RefusedMessagePage page(LabScope scope, int offset, int limit) {
        Where where = scope.where("labId");
        List<Row> rows = find(ROWS + where.text() + " order by id desc", where.values())
                .project(Row.class)
                .range(offset, offset + limit - 1)
                .list();
        return new RefusedMessagePage(
                rows.stream().map(Row::view).toList(), count("from RefusedMessage " + where.text(), where.values()));
    }

    @Transactional
    byte[] payload(LabScope scope, long id) {
        Where where = scope.where("labId").and("id = ?", id);
        return find("from RefusedMessage " + where.text(), where.values())
                .singleResultOptional()
                .map(RefusedMessage::payload)
                .orElseThrow(() -> ProblemException.notFound("There is no refused message " + id + "."));
    }
}
