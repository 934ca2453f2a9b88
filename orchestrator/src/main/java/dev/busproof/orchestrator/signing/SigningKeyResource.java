package dev.busproof.orchestrator.signing;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.V1)
@Tag(name = "Reports")
public class SigningKeyResource {
    private static final String PEM = "application/x-pem-file";

    private final SigningKeys keys;
    private final CurrentCaller caller;

    SigningKeyResource(SigningKeys keys, CurrentCaller caller) {
        this.keys = keys;
        this.caller = caller;
    }

    @GET
    @Path("signing-key")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The keys",
            content = @Content(mediaType = PEM, schema = @Schema(type = SchemaType.STRING)))
    @Operation(
            operationId = "getSigningKey",
            summary = "The public key as PEM, followed by the retired ones; with `id`, that key alone")
    public Response pem(@QueryParam("id") @Nullable String id) {
        String pem = keys.all().stream()
                .filter(key -> id == null || key.id().equals(id))
                .map(SigningKeyView::pem)
                .collect(Collectors.joining());
        if (pem.isEmpty()) {
            throw ProblemException.notFound("There is no signing key " + id + ".");
        }
        String name = "signing-key" + (id == null ? "" : "-" + id) + ".pem";
        return Response.ok(pem, PEM)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }

    @GET
    @Path("signing-keys")
    @Operation(operationId = "listSigningKeys", summary = "The present key and the retired ones")
    public SigningKeyList list() {
        return new SigningKeyList(keys.all());
    }

    @POST
    @Path("signing-keys")
    @RolesAllowed(Role.ADMIN_ONLY)
    @Operation(
            operationId = "rotateSigningKey",
            summary = "Retire the present key, destroy its private half, and make a new one")
    public SigningKeyView rotate() {
        return keys.rotate(caller.get());
    }
}
