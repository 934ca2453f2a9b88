package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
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
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.V1 + "/labs")
@Tag(name = "Labs")
public class LabResource {
    private final Labs labs;
    private final CurrentCaller caller;

    LabResource(Labs labs, CurrentCaller caller) {
        this.labs = labs;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listLabs", summary = "The labs that the caller may see")
    public LabList list() {
        return labs.list(caller.scope());
    }

    @POST
    @RolesAllowed(Role.ADMIN_ONLY)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = LabView.class)))
    @Operation(operationId = "createLab", summary = "Create a lab with its Kafka topics, user and ACLs (admin)")
    public LabView create(@NotNull @Valid LabRequest request) {
        return labs.create(caller.get(), request);
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Role.MANAGES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "changeLab", summary = "Change a lab's name and time zone")
    public LabView change(@PathParam("id") String id, @NotNull @Valid LabChangeRequest request) {
        return labs.change(caller.get(), id, request);
    }

    @GET
    @Path("{id}/kafka-connection")
    @RolesAllowed(Role.ADMIN_ONLY)
    @Operation(operationId = "getKafkaConnection", summary = "The Kafka connection for the lab's agents (admin)")
    public KafkaConnection kafkaConnection(@PathParam("id") String id) {
        return labs.kafkaConnection(id);
    }
}
