package dev.busproof.orchestrator.web;

import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;

/** Answers with a problem where a request is refused before it reaches a resource. */
public final class ProblemWriter {
    private ProblemWriter() {}

    public static void send(RoutingContext context, int status, String detail) {
        send(context, Problem.of(status, detail));
    }

    public static void sendFailure(RoutingContext context, Throwable failure) {
        send(context, ProblemMappers.explain(failure));
    }

    private static void send(RoutingContext context, Problem problem) {
        if (!context.response().headWritten()) {
            context.response()
                    .setStatusCode(problem.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                    .end(Json.encode(problem));
        }
    }
}
