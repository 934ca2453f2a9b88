package dev.busproof.orchestrator.accounts;

import dev.busproof.orchestrator.web.Api;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestResponse;

/** Cookies that neither scripts nor other sites get at. */
public final class Cookies {
    private Cookies() {}

    /** The answer to a sign-in. */
    public static RestResponse.ResponseBuilder<SessionView> signedIn(Sessions.Opened session, HttpServerRequest http) {
        return RestResponse.ResponseBuilder.ok(SessionView.of(session.caller()))
                .cookie(of(Api.SESSION_COOKIE, session.secret(), Sessions.LIFETIME, http));
    }

    public static NewCookie removal(String name, HttpServerRequest http) {
        return of(name, "", Duration.ZERO, http);
    }

    public static NewCookie of(String name, String value, Duration lifetime, HttpServerRequest http) {
        return new NewCookie.Builder(name)
                .value(value)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.STRICT)
                .secure("https".equals(http.scheme()))
                .build();
    }
}
