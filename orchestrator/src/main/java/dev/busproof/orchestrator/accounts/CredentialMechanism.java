package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.ProblemWriter;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes a bearer token or, only without an Authorization header, the session cookie. */
@ApplicationScoped
class CredentialMechanism implements HttpAuthenticationMechanism {
    static final String CHALLENGE = "Sign in, or send a valid API token as 'Authorization: Bearer TOKEN'.";

    private static final String BEARER = "Bearer ";
    private static final String FAILURE = CredentialMechanism.class.getName() + ".failure";

    private final Credentials credentials;
    private final BlockingSecurityExecutor executor;

    CredentialMechanism(Credentials credentials, BlockingSecurityExecutor executor) {
        this.credentials = credentials;
        this.executor = executor;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader(HttpHeaders.AUTHORIZATION);
        Cookie cookie = context.request().getCookie(Api.SESSION_COOKIE);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return identify(
                    context,
                    () -> credentials.ofToken(header.substring(BEARER.length()).strip()));
        }
        if (header == null && cookie != null) {
            return identify(context, () -> credentials.ofSession(cookie.getValue()));
        }
        return Uni.createFrom().nullItem();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, HttpHeaders.WWW_AUTHENTICATE, BEARER.strip()));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        Throwable failure = context.get(FAILURE);
        if (failure != null) {
            // A 401 would sign a browser out merely because the database is away.
            ProblemWriter.sendFailure(context, failure);
        } else {
            context.response().putHeader(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
            ProblemWriter.send(context, 401, CHALLENGE);
        }
        return Uni.createFrom().item(true);
    }

    private Uni<SecurityIdentity> identify(RoutingContext context, Supplier<Optional<Caller>> lookUp) {
        return executor.executeBlocking(
                        () -> lookUp.get().map(CredentialMechanism::identityOf).orElse(null))
                .onFailure()
                .invoke(failure -> context.put(FAILURE, failure))
                .onFailure()
                .recoverWithNull();
    }

    private static SecurityIdentity identityOf(Caller caller) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(caller)
                .addRoles(caller.role().grants())
                .build();
    }
}
