package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunLists;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/queue")
@Tag(name = "Runs")
public class QueueResource {
    private final Rescheduling rescheduling;
    private final RunLists lists;
    private final RunDetails details;
    private final CurrentCaller caller;

    QueueResource(Rescheduling rescheduling, RunLists lists, RunDetails details, CurrentCaller caller) {
        this.rescheduling = rescheduling;
        this.lists = lists;
        this.details = details;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "getQueue", summary = "The running runs, then the waiting ones as they should start")
    public RunPage list(@QueryParam("lab") @Nullable String lab) {
        return lists.queue(caller.scope(), lab);
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "rescheduleRun",
            summary = "Set a waiting run's priority and earliest start (its user or a manager)")
    public RunView reschedule(@PathParam("id") UUID id, @NotNull @Valid ScheduleRequest request) {
        rescheduling.reschedule(caller.get(), id, request);
        return details.get(caller.scope(), id);
    }

    @POST
    @Path("{id}/move-up")
    @RolesAllowed(Role.OPERATES)
    @Operation(
            operationId = "moveRunUp",
            summary = "Move a run ahead of its user's other runs of the same priority (its user or a manager)")
    public RunView moveUp(@PathParam("id") UUID id) {
        rescheduling.moveUp(caller.get(), id);
        return details.get(caller.scope(), id);
    }

    @POST
    @Path("{id}/put-first")
    @RolesAllowed(Role.MANAGES)
    @Operation(operationId = "putRunFirst", summary = "Put a run ahead of all others; bookings still hold (manager)")
    public RunView putFirst(@PathParam("id") UUID id) {
        rescheduling.putFirst(caller.get(), id);
        return details.get(caller.scope(), id);
    }
}
