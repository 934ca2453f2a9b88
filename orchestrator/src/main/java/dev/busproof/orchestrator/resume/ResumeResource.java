package dev.busproof.orchestrator.resume;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/runs/{id}")
@Tag(name = "Runs")
public class ResumeResource {
    private final Resumer resumer;
    private final Attempts attempts;
    private final RunDetails details;
    private final CurrentCaller caller;

    ResumeResource(Resumer resumer, Attempts attempts, RunDetails details, CurrentCaller caller) {
        this.resumer = resumer;
        this.attempts = attempts;
        this.details = details;
        this.caller = caller;
    }

    @POST
    @Path("resume")
    @RolesAllowed(Role.OPERATES)
    @Operation(
            operationId = "resumeRun",
            summary = "Queue an interrupted run again for its cases that are error or not-run")
    public RunView resume(@PathParam("id") UUID id) {
        resumer.resume(caller.get(), id);
        return details.get(caller.scope(), id);
    }

    @GET
    @Path("attempts")
    @Operation(operationId = "listAttempts", summary = "The attempts after which the run was resumed, oldest first")
    public AttemptList attempts(@PathParam("id") UUID id) {
        return new AttemptList(attempts.of(caller.scope(), id));
    }

    @GET
    @Path("attempts/{attempt}/late-events")
    @RolesAllowed(Role.STAFF)
    @Operation(
            operationId = "listLateEvents",
            summary = "The next " + LateEvents.PAGE + " events of an attempt that came after the run was resumed")
    public LateEventList lateEvents(
            @PathParam("id") UUID id,
            @PathParam("attempt") @Min(1) int attempt,
            @QueryParam("after") @DefaultValue("0") @Min(0) long after) {
        return new LateEventList(attempts.lateEvents(caller.scope(), id, attempt, after));
    }
}
