package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.V1 + "/agents")
@Tag(name = "Agents")
@RolesAllowed(Role.MANAGES)
public class AgentResource {
    private final Agents agents;
    private final AgentLists lists;
    private final AgentReconciler reconciler;
    private final CurrentCaller caller;

    AgentResource(Agents agents, AgentLists lists, AgentReconciler reconciler, CurrentCaller caller) {
        this.agents = agents;
        this.lists = lists;
        this.reconciler = reconciler;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.STAFF)
    @Operation(operationId = "listAgents", summary = "The agents, by lab and name, with the revoked ones last")
    public AgentList list() {
        return lists.list(caller.scope());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Waits to enrol",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = IssuedCode.class)))
    @Operation(operationId = "addAgent", summary = "Make the one-time code with which an agent enrols")
    public IssuedCode add(@NotNull @Valid AgentRequest request) {
        return agents.issueCode(caller.get(), request);
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "revokeAgent", summary = "Revoke an agent; it is `revoking` until Kafka has cut it off")
    public void revoke(@PathParam("id") UUID id) {
        agents.revoke(caller.get(), id);
        reconciler.wake();
    }
}
