package dev.busproof.orchestrator.catalog;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Every version of the catalog that an orchestrator on this database has carried. */
@ApplicationScoped
public class Catalogs implements PanacheRepositoryBase<CatalogVersion, String> {
    private final StoredCatalog current = CatalogImport.of(Catalog.standard());

    /** A version never changes, and each release adds at most one. */
    private final Map<String, StoredCatalog> loaded = new ConcurrentHashMap<>();

    @Transactional
    void storeCurrent(@Observes StartupEvent event) {
        // Two orchestrators may start at once.
        getEntityManager()
                .createNativeQuery("lock table catalog_version in share row exclusive mode")
                .executeUpdate();
        if (count("version", current.version()) == 0) {
            persist(new CatalogVersion(current));
        }
    }

    public StoredCatalog versionOrCurrent(@Nullable String version) {
        return version == null ? current : version(version);
    }

    public StoredCatalog version(String version) {
        StoredCatalog known = loaded.get(version);
        return known == null ? load(version) : known;
    }

    @Transactional
    StoredCatalog load(String version) {
        StoredCatalog stored = findByIdOptional(version)
                .orElseThrow(() -> ProblemException.notFound("There is no catalog version " + version + "."))
                .content();
        loaded.put(version, stored);
        return stored;
    }
}
