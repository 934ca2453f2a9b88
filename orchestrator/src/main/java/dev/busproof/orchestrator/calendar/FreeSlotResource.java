package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/free-slots")
@Tag(name = "Bookings")
public class FreeSlotResource {
    private final FreeSlots slots;
    private final CurrentCaller caller;

    FreeSlotResource(FreeSlots slots, CurrentCaller caller) {
        this.slots = slots;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "findFreeSlots", summary = "Each rig's next free slot that is long enough for the cases")
    public FreeSlotList find(@BeanParam @Valid FreeSlotSearch search) {
        return slots.find(caller.scope(), search);
    }
}
