package dev.busproof.orchestrator.web;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.orchestrator.live.LiveMessage;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Watcher;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Walks the routes of the served OpenAPI document, so that a new route is covered without anybody thinking of it. */
@QuarkusTest
class AccessTest {
    private record Route(String method, String path) {
        Response call(Client client, Object id) {
            return client.request()
                    .contentType("application/json")
                    .request(method, path.replace("{id}", id.toString()).replace("{number}", "1"));
        }
    }

    @Test
    void nothingButSignInIsAnonymous() throws IOException {
        List<Route> routes = new ArrayList<>(routes());
        assertThat(routes.remove(new Route("POST", "/api/v1/session"))).isTrue();
        routes.removeIf(route -> route.path().matches("/api/v1/(invitation|oidc|enrolment|ical)(/.+)?"));
        routes.add(new Route("GET", "/q/openapi"));
        routes.add(new Route("GET", "/api/v1/no-such-route"));

        assertThat(routes).hasSizeGreaterThan(20).allSatisfy(route -> {
            problem(route.call(ANONYMOUS, UUID.randomUUID()), 401);
            problem(route.call(Client.withToken("wrong"), UUID.randomUUID()), 401);
        });
        assertThat(Watcher.handshakeStatus(ANONYMOUS, UUID.randomUUID())).isEqualTo(401);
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
    void aLabSeesNothingOfAnother() throws IOException {
        Client own = Client.engineerOf(ScriptedAgent.LAB);
        Client other = Client.engineerOf("elsewhere");
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            run.runCase(FIRST, Verdict.FAIL);
            run.finish();
            UUID rig = agent.rigView().id();

            assertThat(routes())
                    .filteredOn(route -> route.path().matches("/api/v1/(runs|rigs)/.+"))
                    .hasSizeGreaterThan(7)
                    .allSatisfy(route -> {
                        UUID id = route.path().contains("/rigs/") ? rig : run.id();
                        problem(route.call(other, id), 404);
                        assertThat(route.call(own, id).statusCode()).isIn(200, 201, 409);
                    });
            assertThat(routes())
                    .filteredOn(route ->
                            route.method().equals("GET") && !route.path().contains("{"))
                    .allSatisfy(route -> assertThat(route.call(other, "").asString())
                            .doesNotContain(agent.rig(), '"' + ScriptedAgent.LAB + '"'));
            assertThat(own.get("/overview").asString()).contains(agent.rig());
            assertThat(other.get("/runs?lab=north", RunPage.class).total()).isZero();
            assertThat(problem(other.post("/runs", Map.of("rig", "north/" + agent.rig())), 400))
                    .contains("no rig");
            try (var watcher = Watcher.open(other, run.id(), "")) {
                assertThat(watcher.awaitClose()).isEqualTo(4404);
                assertThat(watcher.all(LiveMessage.class)).isEmpty();
            }
        }
    }

    @Test
    void onlyAnAdminManagesLabs() {
        Client engineer = Client.engineerOf(ScriptedAgent.LAB);

        problem(engineer.post("/labs", Map.of("id", "mine", "name", "Mine")), 403);
        problem(engineer.get("/labs/north/kafka-connection"), 403);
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

    private static List<Route> routes() throws IOException {
        JsonNode paths = new ObjectMapper()
                .readTree(ADMIN.request().get("/q/openapi?format=json").asString())
                .path("paths");
        return paths.propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey())))
                .toList();
    }
}
