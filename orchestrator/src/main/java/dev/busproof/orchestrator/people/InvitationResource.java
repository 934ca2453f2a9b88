package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Cookies;
import dev.busproof.orchestrator.accounts.SessionView;
import dev.busproof.orchestrator.accounts.WayIn;
import dev.busproof.orchestrator.web.Api;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The secret travels in the body, since addresses end up in logs. */
@Path(Api.V1 + "/invitation")
@Tag(name = "People")
@PermitAll
@SecurityRequirements
@Consumes(MediaType.APPLICATION_JSON)
public class InvitationResource {
    private final Invitations invitations;

    InvitationResource(Invitations invitations) {
        this.invitations = invitations;
    }

    @POST
    @Path("details")
    @Operation(operationId = "getInvitation", summary = "Whom a link is for, without using it up")
    public InvitationView describe(@NotNull @Valid InvitationRequest request) {
        return invitations.describe(request.secret());
    }

    @POST
    @Path("acceptance")
    @Operation(operationId = "acceptInvitation", summary = "Use a link to set a password, and sign in")
    public RestResponse<SessionView> accept(
            @NotNull @Valid AcceptanceRequest request, @Context HttpServerRequest http) {
        // First, so that nobody without a link can keep the server busy hashing.
        invitations.describe(request.secret());
        WayIn password = WayIn.Password.of("password", request.password());
        return Cookies.signedIn(
                        invitations.accept(
                                request.secret(), password, http.remoteAddress().host()),
                        http)
                .build();
    }
}
