package dev.busproof.orchestrator.runs;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunDetails;
import dev.busproof.orchestrator.runs.view.RunFilter;
import dev.busproof.orchestrator.runs.view.RunLists;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Api.V1 + "/runs")
@Tag(name = "Runs")
public class RunResource {
    private final RunQueue queue;
    private final Repeats repeats;
    private final RunLists lists;
    private final RunDetails details;
    private final CurrentCaller caller;

    RunResource(RunQueue queue, Repeats repeats, RunLists lists, RunDetails details, CurrentCaller caller) {
        this.queue = queue;
        this.repeats = repeats;
        this.lists = lists;
        this.details = details;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Queued",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = RunView.class)))
    @Operation(operationId = "queueRun", summary = "Queue a run")
    public RestResponse<RunView> queue(@NotNull @Valid RunRequest request) {
        return created(queue.add(caller.get(), request));
    }

    @POST
    @Path("{id}/repeat")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Queued",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = RunView.class)))
    @Operation(operationId = "repeatRun", summary = "Queue a run that is over again, whole or for some of its cases")
    public RestResponse<RunView> repeat(@PathParam("id") UUID id, @Nullable RepeatRequest request) {
        return created(repeats.repeat(caller.get(), id, Objects.requireNonNullElse(request, RepeatRequest.WHOLE)));
    }

    private RestResponse<RunView> created(UUID id) {
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, get(id))
                .header(HttpHeaders.LOCATION, Api.V1 + "/runs/" + id)
                .build();
    }

    @GET
    @Operation(operationId = "listRuns", summary = "The runs, newest first")
    public RunPage list(
            @BeanParam @Valid RunFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return lists.page(caller.scope(), filter, offset, limit);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getRun", summary = "One run, with its results as far as they have come")
    public RunView get(@PathParam("id") UUID id) {
        return details.get(caller.scope(), id);
    }

    @GET
    @Path("{id}/cases")
    @Operation(operationId = "listRunCases", summary = "The planned cases with their steps, checks and errata")
    public RunCaseList cases(@PathParam("id") UUID id) {
        return new RunCaseList(details.cases(caller.scope(), id));
    }

    @POST
    @Path("{id}/cancel")
    @RolesAllowed(Role.OPERATES)
    @Operation(
            operationId = "cancelRun",
            summary = "Cancel a run; one that is running stays so until it has cleaned up")
    public RunView cancel(@PathParam("id") UUID id) {
        queue.cancel(caller.get(), id);
        return get(id);
    }
}
