package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/campaigns")
@Tag(name = "Campaigns")
public class ReviewResource {
    private final Review review;
    private final CampaignViews views;
    private final Approvals approvals;
    private final CurrentCaller caller;

    ReviewResource(Review review, CampaignViews views, Approvals approvals, CurrentCaller caller) {
        this.review = review;
        this.views = views;
        this.approvals = approvals;
        this.caller = caller;
    }

    @POST
    @Path("{id}/decisions")
    @RolesAllowed(Role.REVIEWS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "decideCases",
            summary = "Waive cases, overrule their verdicts, or take such a decision back")
    public CampaignView decide(@PathParam("id") UUID id, @NotNull @Valid DecisionRequest request) {
        review.decide(caller.get(), id, request);
        return views.get(caller.scope(), id);
    }

    @POST
    @Path("{id}/return")
    @RolesAllowed(Role.REVIEWS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "returnCampaign", summary = "Give the campaign back to its lab")
    public CampaignView giveBack(@PathParam("id") UUID id, @NotNull @Valid ReasonRequest request) {
        review.giveBack(caller.get(), id, request.reason());
        return views.get(caller.scope(), id);
    }

    @POST
    @Path("{id}/approve")
    @RolesAllowed(Role.REVIEWS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "approveCampaign", summary = "Approve exactly the evidence that is named")
    public CampaignView approve(@PathParam("id") UUID id, @NotNull @Valid ApprovalRequest request) {
        review.approve(caller.get(), id, request);
        return views.get(caller.scope(), id);
    }

    @GET
    @Path("{id}/approvals")
    @Operation(operationId = "listApprovals", summary = "The campaign as it was at each approval, oldest first")
    public SnapshotList approvals(@PathParam("id") UUID id) {
        return new SnapshotList(approvals.of(caller.scope(), id));
    }
}
