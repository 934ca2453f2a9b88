package dev.busproof.orchestrator.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Serves the dashboard's one page at each of its own routes, so that any view can be reloaded or linked to. */
@Singleton
class DashboardPage {
    private static final int AFTER_THE_GUARD = 900;
    private static final String FILES = "META-INF/resources";
    private static final String PAGE = "/index.html";
    private static final Pattern SERVER_ROUTE = Pattern.compile("/(api|q|assets)(/.*)?");
    private static final Pattern TOP_LEVEL_FILE = Pattern.compile("/[\\w-]+\\.\\w+");

    private final ClassLoader resources = Thread.currentThread().getContextClassLoader();

    void register(@Observes Filters filters) throws IOException {
        try (InputStream file = resources.getResourceAsStream(FILES + PAGE)) {
            if (file != null) {
                byte[] page = file.readAllBytes();
                filters.register(context -> serve(context, page), AFTER_THE_GUARD);
            }
        }
    }

    private void serve(RoutingContext context, byte[] page) {
        HttpMethod method = context.request().method();
        boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
        String path = context.normalizedPath();
        if (!reads || SERVER_ROUTE.matcher(path).matches() || isOtherFile(path)) {
            context.next();
            return;
        }
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=utf-8")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                .end(Buffer.buffer(page));
    }

    private boolean isOtherFile(String path) {
        return !path.equals(PAGE)
                && TOP_LEVEL_FILE.matcher(path).matches()
                && resources.getResource(FILES + path) != null;
    }
}
