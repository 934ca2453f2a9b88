package dev.busproof.orchestrator.compare.catalogs;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.compare.catalogs.CatalogVersionList.CatalogVersionView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
public class CatalogComparisons {
    private static final String VERSIONS =
            "select version, stored_at, jsonb_array_length(content -> 'cases') from catalog_version order by stored_at desc, version";

    private final Catalogs catalogs;
    private final EntityManager database;
    private final ObjectMapper json;

    record Stored(String version, Instant storedAt, Integer cases) {}

    CatalogComparisons(Catalogs catalogs, EntityManager database, ObjectMapper json) {
        this.catalogs = catalogs;
        this.database = database;
        this.json = json;
    }

    @Transactional
    public CatalogVersionList versions() {
        List<?> rows = database.createNativeQuery(VERSIONS, Stored.class).getResultList();
        String current = Catalog.standard().version();
        return new CatalogVersionList(rows.stream()
                .map(Stored.class::cast)
                .map(row -> new CatalogVersionView(
                        row.version(),
                        row.storedAt(),
                        row.cases(),
                        row.version().equals(current)))
                .toList());
    }

    public CatalogComparison between(String left, String right) {
        return CatalogDiff.between(json.valueToTree(catalogs.version(left)), json.valueToTree(catalogs.version(right)));
    }
}
