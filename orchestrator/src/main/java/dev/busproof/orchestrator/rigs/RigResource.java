package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/rigs")
@Tag(name = "Rigs")
@RolesAllowed(Role.STAFF)
public class RigResource {
    private final Rigs rigs;
    private final CurrentCaller caller;

    RigResource(Rigs rigs, CurrentCaller caller) {
        this.rigs = rigs;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listRigs", summary = "The rigs, by lab and name")
    public RigList list() {
        return new RigList(rigs.list(caller.scope()));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getRig", summary = "One rig")
    public RigView get(@PathParam("id") UUID id) {
        return rigs.get(caller.scope(), id);
    }

    @DELETE
    @Path("{id}/attention")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "clearAttention", summary = "Say that the rig was seen to, so that it gets work again")
    public RigView clearAttention(@PathParam("id") UUID id) {
        return rigs.clearAttention(caller.get(), id);
    }
}
