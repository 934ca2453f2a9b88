package dev.busproof.orchestrator.catalog;

import dev.busproof.orchestrator.web.Api;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/catalog")
@Tag(name = "Catalog")
public class CatalogResource {
    private final Catalogs catalogs;

    CatalogResource(Catalogs catalogs) {
        this.catalogs = catalogs;
    }

    @GET
    @Operation(operationId = "getCatalog", summary = "The whole catalog, in the current or a stored version")
    public CatalogView get(@QueryParam("version") @Nullable String version) {
        return CatalogView.of(catalogs.versionOrCurrent(version));
    }

    @GET
    @Path("cases")
    @Operation(operationId = "searchCases", summary = "Search the cases")
    public CatalogCaseList search(
            @QueryParam("version") @Nullable String version,
            @Parameter(description = "Words that must all occur in id, title, purpose or chapter.")
                    @QueryParam("q")
                    @Size(max = 200)
                    @Nullable
                    String words,
            @QueryParam("suite") @Nullable String suite,
            @QueryParam("mode") @Nullable CaseMode mode) {
        return new CatalogCaseList(catalogs.versionOrCurrent(version).cases().stream()
                .filter(entry -> suite == null || entry.suite().equals(suite))
                .filter(entry -> mode == null || entry.mode() == mode)
                .filter(entry -> words == null || entry.mentions(words))
                .map(CatalogCaseView::of)
                .toList());
    }
}
