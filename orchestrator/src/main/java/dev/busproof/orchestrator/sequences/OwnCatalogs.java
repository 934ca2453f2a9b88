package dev.busproof.orchestrator.sequences;

import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each lab's cases. The database is asked every time which versions are in use, so all orchestrators agree. */
@ApplicationScoped
public class OwnCatalogs {
    private final FileVersions versions;

    /** By lab. Unfolding the tables of all files is too slow for each estimate of the form. */
    private final Map<String, SoftReference<OwnCatalog>> lastRead = new ConcurrentHashMap<>();

    OwnCatalogs(FileVersions versions) {
        this.versions = versions;
    }

    @Transactional
    public OwnCatalog of(String lab) {
        List<FileVersion> inUse = versions.inUse(lab);
        return Optional.ofNullable(lastRead.get(lab))
                .map(SoftReference::get)
                .filter(known -> known.isOf(inUse))
                .orElseGet(() -> read(lab, inUse));
    }

    private OwnCatalog read(String lab, List<FileVersion> inUse) {
        try {
            var catalog = new OwnCatalog(
                    Library.read(inUse.stream().map(versions::source).toList()), inUse);
            lastRead.put(lab, new SoftReference<>(catalog));
            return catalog;
        } catch (IllegalArgumentException e) {
            throw ProblemException.conflict(
                    "This release cannot read the lab's sequences, so a manager has to correct or retire a file. "
                            + e.getMessage());
        }
    }
}
