package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.Api;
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

@Path(Api.V1 + "/tokens")
@Tag(name = "Accounts")
public class TokenResource {
    private final ApiTokens tokens;
    private final CurrentCaller caller;

    TokenResource(ApiTokens tokens, CurrentCaller caller) {
        this.tokens = tokens;
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listTokens", summary = "The caller's API tokens")
    public TokenList list() {
        return tokens.list(caller.get());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CreatedToken.class)))
    @Operation(operationId = "createToken", summary = "Create an API token that acts as the caller")
    public CreatedToken create(@NotNull @Valid TokenRequest request) {
        return tokens.create(caller.get(), request);
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "revokeToken", summary = "Revoke one of the caller's API tokens")
    public void revoke(@PathParam("id") UUID id) {
        tokens.revoke(caller.get(), id);
    }
}
