package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.labs.KafkaConnection;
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

@Path(Api.V1 + "/enrolment")
@Tag(name = "Agents")
@PermitAll
@SecurityRequirements
@Consumes(MediaType.APPLICATION_JSON)
public class EnrolmentResource {
    private final Enrolment enrolment;

    EnrolmentResource(Enrolment enrolment) {
        this.enrolment = enrolment;
    }

    @POST
    @Operation(operationId = "enrol", summary = "Enrol an agent with its one-time code")
    public EnrolmentView enrol(@NotNull @Valid EnrolmentRequest request, @Context HttpServerRequest http) {
        return enrolment.enrol(request, http.remoteAddress().host());
    }

    @POST
    @Path("connection")
    @Operation(operationId = "getAgentConnection", summary = "The Kafka connection of the agent with this secret")
    public KafkaConnection connection(@NotNull @Valid ConnectionRequest request) {
        return enrolment.connection(request.secret());
    }
}
