package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.runs.view.RunDetails;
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
import jakarta.ws.rs.PUT;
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

@Path(Api.V1 + "/campaigns")
@Tag(name = "Campaigns")
public class CampaignResource {
    private final CampaignDesk desk;
    private final CampaignViews views;
    private final OpenWork work;
    private final RunDetails runs;
    private final CurrentCaller caller;

    CampaignResource(CampaignDesk desk, CampaignViews views, OpenWork work, RunDetails runs, CurrentCaller caller) {
        this.desk = desk;
        this.views = views;
        this.work = work;
        this.runs = runs;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listCampaigns", summary = "The campaigns, latest change first")
    public CampaignPage list(
            @BeanParam @Valid CampaignFilter filter,
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("25") @Min(1) @Max(100) int limit) {
        return views.page(caller.scope(), filter, offset, limit);
    }

    @GET
    @Path("waiting")
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listWaitingCampaigns", summary = "The campaigns that wait for the caller")
    public WaitingCampaignList waiting() {
        return views.waitingFor(caller.get());
    }

    @POST
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Opened",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CampaignView.class)))
    @Operation(operationId = "openCampaign", summary = "Open a campaign on a device as it is now")
    public RestResponse<CampaignView> open(@NotNull @Valid CampaignRequest request) {
        UUID id = desk.open(caller.get(), request);
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, get(id))
                .header(HttpHeaders.LOCATION, Api.V1 + "/campaigns/" + id)
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getCampaign", summary = "One campaign, with every attempt and decision")
    public CampaignView get(@PathParam("id") UUID id) {
        return views.get(caller.scope(), id);
    }

    @PUT
    @Path("{id}/particulars")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "describeCampaign", summary = "Say what the report needs of customer, item and place")
    public CampaignView describe(@PathParam("id") UUID id, @NotNull @Valid ParticularsRequest request) {
        desk.describe(caller.get(), id, request);
        return get(id);
    }

    @POST
    @Path("{id}/labs")
    @RolesAllowed(Role.ADMIN_ONLY)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "addCampaignLab", summary = "Have another lab take part, for good (admin)")
    public CampaignView addLab(@PathParam("id") UUID id, @NotNull @Valid CampaignLabRequest request) {
        desk.addLab(caller.get(), id, request);
        return get(id);
    }

    @GET
    @Path("{id}/plan")
    @RolesAllowed(Role.OPERATES)
    @Operation(operationId = "planCampaign", summary = "Which open cases would be queued, and why the others would not")
    public OpenWorkPlan plan(@PathParam("id") UUID id, @QueryParam("lab") @Nullable String lab) {
        return work.plan(caller.scope(), id, lab);
    }

    @POST
    @Path("{id}/runs")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @APIResponse(
            responseCode = "201",
            description = "Queued",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = RunView.class)))
    @Operation(operationId = "queueCampaign", summary = "Queue the open cases, or those that are named")
    public RestResponse<RunView> queue(@PathParam("id") UUID id, @Valid @Nullable OpenWorkRequest request) {
        UUID run = work.queue(caller.get(), id, Objects.requireNonNullElse(request, OpenWorkRequest.ALL));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, runs.get(caller.scope(), run))
                .header(HttpHeaders.LOCATION, Api.V1 + "/runs/" + run)
                .build();
    }

    @POST
    @Path("{id}/submit")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "submitCampaign", summary = "Hand the campaign to the reviewers")
    public CampaignView submit(@PathParam("id") UUID id, @Valid @Nullable SubmissionRequest request) {
        desk.submit(caller.get(), id, request == null ? null : request.note());
        return get(id);
    }

    @POST
    @Path("{id}/withdraw")
    @RolesAllowed(Role.OPERATES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "withdrawCampaign", summary = "Give up an open campaign, which stays on record")
    public CampaignView withdraw(@PathParam("id") UUID id, @NotNull @Valid ReasonRequest request) {
        desk.withdraw(caller.get(), id, request.reason());
        return get(id);
    }

    @POST
    @Path("{id}/reopen")
    @RolesAllowed(Role.OVERSEES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "reopenCampaign",
            summary = "Reopen an approved campaign for an amendment, or a withdrawn one")
    public CampaignView reopen(@PathParam("id") UUID id, @NotNull @Valid ReasonRequest request) {
        desk.reopen(caller.get(), id, request.reason());
        return get(id);
    }
}
