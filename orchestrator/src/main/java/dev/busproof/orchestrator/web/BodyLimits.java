package dev.busproof.orchestrator.web;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.regex.Pattern;

/** How large a request's body may be. Quarkus has one limit for all routes, which is set to the larger of these. */
@Singleton
class BodyLimits {
    private static final long KIB = 1024;
    private static final long MAX_JSON_BYTES = 256 * KIB;
    private static final long MAX_FILE_BYTES = 16 * KIB * KIB;
    private static final Pattern TAKES_A_FILE =
            Pattern.compile(Api.V1 + "/(prompts/[^/]+/files|sheet-files|traces|sequences)");

    /** A body in chunks announces no length, so Quarkus counts it while it is read. */
    void register(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1).handler(context -> {
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, of(context));
            context.next();
        });
    }

    static long of(RoutingContext context) {
        return TAKES_A_FILE.matcher(context.normalizedPath()).matches() ? MAX_FILE_BYTES : MAX_JSON_BYTES;
    }

    static String refusal() {
        return "The body is larger than " + MAX_JSON_BYTES / KIB
                + " KiB or, for a trace, sequences or the file of a prompt or a sheet, " + MAX_FILE_BYTES / KIB / KIB
                + " MiB.";
    }

    /** Quarkus has no exception of its own for a body in chunks that outgrew the limit. */
    static boolean wasExceeded(Throwable failure) {
        return failure instanceof IOException && "Request too large".equals(failure.getMessage());
    }
}
