package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.Api;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.V1 + "/session")
@Tag(name = "Accounts")
public class SessionResource {
    private final Sessions sessions;
    private final Passwords passwords;
    private final CurrentCaller caller;

    SessionResource(Sessions sessions, Passwords passwords, CurrentCaller caller) {
        this.sessions = sessions;
        this.passwords = passwords;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @PermitAll
    @SecurityRequirements
    @Operation(operationId = "signIn", summary = "Sign in and receive the session cookie")
    public RestResponse<SessionView> signIn(@NotNull @Valid SignInRequest request, @Context HttpServerRequest http) {
        return Cookies.signedIn(passwords.signIn(request, http.remoteAddress().host()), http)
                .build();
    }

    @GET
    @Operation(operationId = "getSession", summary = "Who the caller is")
    public SessionView get() {
        return SessionView.of(caller.get());
    }

    @DELETE
    @APIResponse(responseCode = "204", description = "Signed out")
    @Operation(operationId = "signOut", summary = "End the session")
    public RestResponse<Void> signOut(@Context HttpServerRequest http) {
        sessions.close(caller.get());
        return RestResponse.ResponseBuilder.<Void>noContent()
                .cookie(Cookies.removal(Api.SESSION_COOKIE, http))
                .build();
    }

    @PUT
    @Path("password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "changePassword", summary = "Change the caller's password, and end their other sessions")
    public void changePassword(@NotNull @Valid PasswordRequest request, @Context HttpServerRequest http) {
        passwords.change(caller.get(), request, http.remoteAddress().host());
    }
}
