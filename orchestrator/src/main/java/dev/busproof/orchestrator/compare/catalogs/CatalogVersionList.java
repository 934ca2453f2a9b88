package dev.busproof.orchestrator.compare.catalogs;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record CatalogVersionList(List<CatalogVersionView> items) {
    public record CatalogVersionView(
            String version,

            @Schema(description = "When an orchestrator first started with it.")
            Instant storedAt,

            int cases,

            @Schema(description = "Whether new runs use it.")
            boolean current) {}
}
