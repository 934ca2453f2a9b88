package dev.busproof.orchestrator.oidc;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.accounts.Cookies;
import dev.busproof.orchestrator.accounts.SessionView;
import dev.busproof.orchestrator.accounts.Sessions;
import dev.busproof.orchestrator.accounts.WayIn;
import dev.busproof.orchestrator.people.Invitations;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/**
 * The provider sends the browser back to a page of the dashboard, which posts the code here. That request comes from
 * Busproof's own site, so all cookies can stay SameSite=Strict.
 */
@Path(Api.V1 + "/oidc")
@Tag(name = "Accounts")
@PermitAll
@SecurityRequirements
public class OidcResource {
    private static final String COOKIE = "busproof_oidc";
    private static final String WAY_BACK = "/sign-in/provider";
    private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

    private final OidcSettings settings;
    private final IdentityProvider provider;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Invitations invitations;

    OidcResource(
            OidcSettings settings,
            IdentityProvider provider,
            Accounts accounts,
            Sessions sessions,
            Invitations invitations) {
        this.settings = settings;
        this.provider = provider;
        this.accounts = accounts;
        this.sessions = sessions;
        this.invitations = invitations;
    }

    @GET
    @Operation(operationId = "getOidc", summary = "Whether there is an identity provider")
    public OidcView get() {
        return new OidcView(settings.issuer().isPresent() ? settings.name() : null);
    }

    @POST
    @Path("start")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "startOidc", summary = "Begin a sign-in through the identity provider")
    public RestResponse<OidcStartView> start(
            @NotNull @Valid OidcStartRequest request, @Context HttpServerRequest http) {
        String invitation = request.invitation();
        if (invitation != null) {
            invitations.describe(invitation);
        }
        Attempt attempt = Attempt.fresh(invitation);
        return RestResponse.ResponseBuilder.ok(new OidcStartView(
                        provider.signInPage(attempt, wayBack(http)).toString()))
                .cookie(Cookies.of(COOKIE, attempt.cookie(), TIME_TO_SIGN_IN, http))
                .build();
    }

    @POST
    @Path("finish")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "finishOidc", summary = "Hand in the provider's code, and receive the session cookie")
    public RestResponse<SessionView> finish(
            @NotNull @Valid OidcFinishRequest request, @Context HttpServerRequest http) {
        Attempt attempt = Optional.ofNullable(http.getCookie(COOKIE))
                .map(Cookie::getValue)
                .map(Attempt::fromCookie)
                .filter(own -> own.state().getValue().equals(request.state()))
                .orElseThrow(() -> ProblemException.unauthorized(
                        "This sign-in was not begun in this browser, or took too long. Begin again."));
        WayIn.Identity identity = provider.identify(attempt, request.code(), wayBack(http));
        String invitation = attempt.invitation();
        String address = http.remoteAddress().host();
        Sessions.Opened session = invitation == null
                ? sessions.open(accountOf(identity), address)
                : invitations.accept(invitation, identity, address);
        return Cookies.signedIn(session, http)
                .cookie(Cookies.removal(COOKIE, http))
                .build();
    }

    private Account accountOf(WayIn.Identity identity) {
        return accounts.knownAs(identity)
                .orElseThrow(() -> ProblemException.forbidden(
                        "The identity provider knows you, but Busproof does not. Ask a manager for a sign-in link."));
    }

    /** The provider accepts only the addresses that are registered with it, whatever host a request names. */
    private static URI wayBack(HttpServerRequest http) {
        return URI.create(http.absoluteURI()).resolve(WAY_BACK);
    }
}
