package dev.busproof.orchestrator.web;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Watcher;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What guards all routes alike. RouteWalkTest has the rules of each. */
@QuarkusTest
class AccessTest {
    @Test
    void whatIsNoRouteIsNotAnonymousEither() {
        problem(ANONYMOUS.request().get("/q/openapi"), 401);
        problem(ANONYMOUS.get("/no-such-route"), 401);
    }

    @Test
    void anOddlySpelledPathIsNotAnonymousEither() {
        for (String path : List.of(
                "/api;x/v1/catalog", "/api%3Bx/v1/catalog", "/%61pi/v1/catalog", "/q/health/../../api/v1/catalog")) {
            assertThat(ANONYMOUS.request().get(path).asString()).as(path).doesNotContain(FIRST);
        }
        assertThat(ADMIN.get("/catalog").asString()).contains(FIRST);
    }

    @Test
    void healthIsAnonymousAndCoversDatabaseAndKafka() {
        Response ready = given().get("/q/health/ready");

        assertThat(ready.statusCode()).isEqualTo(200);
        assertThat(ready.asString()).contains("Database", "Kafka");
    }

    @Test
    void anotherSiteCannotSignABrowserIn() {
        var foreignPage = new Client(Map.of("Origin", "http://127.0.0.1:1"));

        assertThat(problem(
                        foreignPage.post("/session", Map.of("user", "admin", "password", Services.ADMIN_PASSWORD)),
                        403))
                .contains("X-Requested-With");
        Response preflight = foreignPage
                .request()
                .header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "X-Requested-With")
                .options(Api.V1 + "/session");
        assertThat(preflight.header("Access-Control-Allow-Origin")).isNull();
    }

    @Test
    void pagesAndRefusalsAlikeCarryAStrictContentSecurityPolicy() {
        for (String path : List.of("/", "/invitation", "/api/v1/runs")) {
            assertThat(given().get(path).header("Content-Security-Policy"))
                    .as(path)
                    .contains("default-src 'self';", "frame-ancestors 'none'", "base-uri 'none'")
                    .doesNotContain("unsafe", "*");
        }
    }

    @Test
    void anotherSiteCannotUseTheCookie() {
        String cookie =
                Client.signedIn("admin", Services.ADMIN_PASSWORD).headers().get("Cookie");
        UUID run = UUID.randomUUID();

        assertThat(problem(new Client(Map.of("Cookie", cookie)).post("/tokens", Map.of("name", "x")), 403))
                .contains("X-Requested-With");
        assertThat(Watcher.handshakeStatus(new Client(Map.of("Cookie", cookie, "Origin", "http://127.0.0.1:1")), run))
                .isEqualTo(403);
        assertThat(Watcher.handshakeStatus(new Client(Map.of("Cookie", cookie, "Origin", Watcher.origin())), run))
                .isEqualTo(101);
    }
}
