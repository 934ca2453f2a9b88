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
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.V1 + "/session")
@Tag(name = "Accounts")
public class SessionResource {
    private final Sessions sessions;
    private final CurrentCaller caller;

    SessionResource(Sessions sessions, CurrentCaller caller) {
        this.sessions = sessions;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @PermitAll
    @SecurityRequirements
    @Operation(operationId = "signIn", summary = "Sign in and receive the session cookie")
    public RestResponse<SessionView> signIn(@NotNull @Valid SignInRequest request, @Context HttpServerRequest http) {
        Sessions.Opened session = sessions.open(request, http.remoteAddress().host());
        return RestResponse.ResponseBuilder.ok(view(session.caller()))
                .cookie(cookie(session.secret(), Sessions.LIFETIME, http))
                .build();
    }

    @GET
    @Operation(operationId = "getSession", summary = "Who the caller is")
    public SessionView get() {
        return view(caller.get());
    }

    @DELETE
    @APIResponse(responseCode = "204", description = "Signed out")
    @Operation(operationId = "signOut", summary = "End the session")
    public RestResponse<Void> signOut(@Context HttpServerRequest http) {
        sessions.close(caller.get());
        return RestResponse.ResponseBuilder.<Void>noContent()
                .cookie(cookie("", Duration.ZERO, http))
                .build();
    }

    private static SessionView view(Caller caller) {
        return new SessionView(caller.name(), caller.role(), caller.scope().lab());
    }

    private static NewCookie cookie(String value, Duration lifetime, HttpServerRequest http) {
        return new NewCookie.Builder(Api.SESSION_COOKIE)
                .value(value)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.STRICT)
                .secure("https".equals(http.scheme()))
                .build();
    }
}
