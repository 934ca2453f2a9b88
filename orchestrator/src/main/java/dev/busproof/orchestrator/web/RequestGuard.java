package dev.busproof.orchestrator.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Set;

/** Stands before every route: sets the browser's policies, and refuses what another site could have sent. */
@Singleton
class RequestGuard {
    private static final int BEFORE_AUTHENTICATION = 1000;
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; "
            + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    void register(@Observes Filters filters) {
        filters.register(RequestGuard::guard, BEFORE_AUTHENTICATION);
    }

    private static void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Cross-Origin-Opener-Policy", "same-origin")
                .putHeader("Cross-Origin-Resource-Policy", "same-origin")
                .putHeader("Referrer-Policy", "same-origin");
        if (context.normalizedPath().startsWith("/api/")) {
            context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        if (isTooLarge(context)) {
            context.response().putHeader("Connection", "close");
            ProblemWriter.send(context, 413, BodyLimits.refusal());
        } else if (isForeignSocket(request)) {
            ProblemWriter.send(context, 403, "A WebSocket may be opened only by Busproof's own pages.");
        } else if (mayBeForged(request)) {
            ProblemWriter.send(
                    context,
                    403,
                    "From a browser or with a session cookie, this request needs the header X-Requested-With.");
        } else {
            context.next();
        }
    }

    private static boolean isTooLarge(RoutingContext context) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        return length != null && Long.parseLong(length) > BodyLimits.of(context);
    }

    private static boolean isForeignSocket(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        String host = request.getHeader(HttpHeaders.HOST);
        return request.getHeader("Upgrade") != null
                && origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }

    /**
     * Another site can make a browser send the cookie, or sign it in as somebody else. It cannot add a header of its own:
     * Busproof allows no CORS.
     */
    private static boolean mayBeForged(HttpServerRequest request) {
        return !SAFE_METHODS.contains(request.method().name())
                && (request.getCookie(Api.SESSION_COOKIE) != null || request.getHeader("Origin") != null)
                && request.getHeader(HttpHeaders.AUTHORIZATION) == null
                && request.getHeader("X-Requested-With") == null;
    }
}
