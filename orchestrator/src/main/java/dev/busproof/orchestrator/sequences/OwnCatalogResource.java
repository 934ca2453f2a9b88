package dev.busproof.orchestrator.sequences;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.catalog.CatalogView;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/sequence-catalog")
@Tag(name = "Sequences")
public class OwnCatalogResource {
    private final OwnCatalogs catalogs;
    private final Labs labs;
    private final CurrentCaller caller;

    OwnCatalogResource(OwnCatalogs catalogs, Labs labs, CurrentCaller caller) {
        this.catalogs = catalogs;
        this.labs = labs;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Transactional
    @Operation(
            operationId = "getOwnCatalog",
            summary = "The cases of a lab's files in use, described like the catalog's")
    public CatalogView get(
            @Parameter(description = "Only an admin or a reviewer has to name it.") @QueryParam("lab") @Nullable
                    String lab) {
        return CatalogView.of(catalogs.of(labs.chosen(caller.scope(), lab)).described());
    }
}
