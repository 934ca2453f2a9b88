package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.files.Download;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a lab's files. Another lab's file is answered like one that does not exist. */
@ApplicationScoped
@Transactional
class FileVersions implements PanacheRepositoryBase<FileVersion, UUID> {
    private static final String VERSIONS = "from FileVersion v join fetch v.file f join fetch v.uploadedBy ";

    SequenceFilePage page(LabScope scope, @Nullable String lab, int offset, int limit) {
        Where where = scope.where("f.labId").andIfGiven("f.labId = ?", lab);
        long total = count("from LabFile f " + where.text(), where.values());
        List<FileVersion> found = matching(
                        where.and("v.number = f.newest"), "f.retiredAt desc nulls first, f.labId, f.name")
                .range(offset, offset + limit - 1)
                .list();
        return new SequenceFilePage(found.stream().map(FileVersion::fileView).toList(), total);
    }

    SequenceVersionPage history(LabScope scope, UUID file, int offset, int limit) {
        int total = newest(scope, file).file().newest();
        List<FileVersion> found = matching(scope.where("f.labId").and("f.id = ?", file), "v.number desc")
                .range(offset, offset + limit - 1)
                .list();
        return new SequenceVersionPage(found.stream().map(FileVersion::view).toList(), total);
    }

    FileVersion newest(LabScope scope, UUID file) {
        return one(scope.where("f.labId").and("f.id = ? and v.number = f.newest", file))
                .orElseThrow(() -> unknown(file));
    }

    /** Loads no entity, so that the file can be read afresh in the lab's turn. */
    String labOf(LabScope scope, UUID file) {
        Where where = scope.where("labId").and("id = ?", file);
        return find("select labId from LabFile " + where.text(), where.values())
                .project(String.class)
                .singleResultOptional()
                .orElseThrow(() -> unknown(file));
    }

    Optional<FileVersion> newestNamed(String lab, String name) {
        return one(new LabScope(lab).where("f.labId").and("f.name = ? and v.number = f.newest", name));
    }

    List<FileVersion> inUse(String lab) {
        return matching(new LabScope(lab).where("f.labId").and("v.number = f.newest and f.retiredAt is null"), "f.name")
                .list();
    }

    SequenceTextView text(LabScope scope, UUID file, int number) {
        FileVersion version = numbered(scope, file, number);
        return new SequenceTextView(version.view(), source(version).text());
    }

    Response download(LabScope scope, UUID file, int number) {
        FileVersion version = numbered(scope, file, number);
        return Download.of(
                version.file().name(), MediaType.APPLICATION_OCTET_STREAM, content("file", version, byte[].class));
    }

    SequenceSource source(FileVersion version) {
        return new SequenceSource(version.file().name(), content("text", version, String.class));
    }

    FileVersion numbered(LabScope scope, UUID file, int number) {
        return one(scope.where("f.labId").and("f.id = ? and v.number = ?", file, number))
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no version " + number + " of a sequence file " + file + "."));
    }

    private Optional<FileVersion> one(Where where) {
        return matching(where, "v.number").singleResultOptional();
    }

    private PanacheQuery<FileVersion> matching(Where where, String order) {
        return find(VERSIONS + where.text() + " order by " + order, where.values());
    }

    private <T> T content(String property, FileVersion version, Class<T> type) {
        return getEntityManager()
                .createQuery("select c." + property + " from FileContent c where c.versionId = ?1", type)
                .setParameter(1, version.id())
                .getSingleResult();
    }

    private static ProblemException unknown(UUID file) {
        return ProblemException.notFound("There is no sequence file " + file + ".");
    }
}
