package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.V1 + "/refused-messages")
@Tag(name = "Rigs")
@RolesAllowed(Role.MANAGES)
public class RefusedMessageResource {
    private final RefusedMessageLists messages;
    private final CurrentCaller caller;

    RefusedMessageResource(RefusedMessageLists messages, CurrentCaller caller) {
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Operation(
            operationId = "listRefusedMessages",
            summary = "The messages of agents that could not be stored, newest first")
    public RefusedMessagePage list(
            @QueryParam("offset") @DefaultValue("0") @Min(0) @Max(10_000_000) int offset,
            @QueryParam("limit") @DefaultValue("50") @Min(1) @Max(200) int limit) {
        return messages.page(caller.scope(), offset, limit);
    }

    @GET
    @Path("{id}/payload")
    @APIResponse(
            responseCode = "200",
            description = "The message",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getRefusedPayload", summary = "A refused message, octet for octet")
    public Response payload(@PathParam("id") long id) {
        return Response.ok(messages.payload(caller.scope(), id), MediaType.APPLICATION_OCTET_STREAM)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"refused-" + id + ".bin\"")
                .build();
    }
}
