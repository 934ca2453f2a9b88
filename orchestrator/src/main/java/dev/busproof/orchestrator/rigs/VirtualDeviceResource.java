package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/virtual-devices")
@Tag(name = "Sequences")
public class VirtualDeviceResource {
    private final Rigs rigs;
    private final CurrentCaller caller;

    VirtualDeviceResource(Rigs rigs, CurrentCaller caller) {
        this.rigs = rigs;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(
            operationId = "listVirtualDevices",
            summary = "What a lab's agents simulate for tries; a run of own cases names one as its rig")
    public RigList list(@QueryParam("lab") @Nullable String lab) {
        return new RigList(rigs.forTries(caller.scope(), lab));
    }
}
