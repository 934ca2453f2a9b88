package dev.busproof.orchestrator.support;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.rigs.RigList;
import dev.busproof.orchestrator.rigs.RigView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.web.Api;
import dev.busproof.orchestrator.web.Problem;
import io.quarkus.arc.Arc;
import io.restassured.RestAssured;
import io.restassured.config.LogConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.awaitility.core.ThrowingRunnable;

/** The REST API as one caller sees it. Paths are below /api/v1. */
public record Client(Map<String, String> headers) {
    public static final Client ANONYMOUS = new Client(Map.of());
    public static final Client ADMIN = withToken(Services.ADMIN_TOKEN);
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    public static Client withToken(String token) {
        return new Client(Map.of("Authorization", "Bearer " + token));
    }

    public static Client signedIn(String user, String password) {
        return from(ANONYMOUS.post("/session", Map.of("user", user, "password", password)));
    }

    /** The browser that got this answer to a sign-in. */
    @CanIgnoreReturnValue
    public static Client from(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return new Client(Map.of(
                "Cookie", Api.SESSION_COOKIE + "=" + response.cookie(Api.SESSION_COOKIE), "X-Requested-With", "test"));
    }

    public static Client engineerOf(String lab) {
        return as(Role.ENGINEER, lab);
    }

    /** A new user who is signed in. The lab is null for an admin or a reviewer. */
    public static Client as(Role role, String lab) {
        if (lab != null) {
            ensureLab(lab);
        }
        String name = unique(role.word());
        Arc.container().instance(Accounts.class).get().create(name, name + "-password", role, lab);
        return signedIn(name, name + "-password");
    }

    public static void ensureLab(String lab) {
        assertThat(ADMIN.post("/labs", Map.of("id", lab, "name", "Lab " + lab)).statusCode())
                .isIn(201, 409);
    }

    public static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    public static void eventually(ThrowingRunnable assertion) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .untilAsserted(assertion);
    }

    /** Checks that the response is a problem with this status, and gives its detail. */
    @CanIgnoreReturnValue
    public static String problem(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        assertThat(response.contentType()).startsWith(Problem.MEDIA_TYPE);
        Problem problem = read(response.asString(), Problem.class);
        assertThat(problem.status()).isEqualTo(status);
        return problem.detail();
    }

    public static <T> T body(Response response, int status, Class<T> type) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return read(response.asString(), type);
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return Arc.container().instance(ObjectMapper.class).get().readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without the log that Quarkus sets up, which formats every body in case one of REST Assured's own checks fails. */
    public RequestSpecification request() {
        return given().config(RestAssured.config().logConfig(new LogConfig()))
                .headers(headers)
                .urlEncodingEnabled(false);
    }

    public Response get(String path) {
        return request().get(Api.V1 + path);
    }

    public <T> T get(String path, Class<T> type) {
        return body(get(path), 200, type);
    }

    @CanIgnoreReturnValue
    public Response post(String path, Object body) {
        return request().contentType("application/json").body(body).post(Api.V1 + path);
    }

    @CanIgnoreReturnValue
    public Response put(String path, Object body) {
        return request().contentType("application/json").body(body).put(Api.V1 + path);
    }

    @CanIgnoreReturnValue
    public Response delete(String path) {
        return request().delete(Api.V1 + path);
    }

    public RunView queue(String rig, String... cases) {
        return body(post("/runs", Map.of("rig", rig, "cases", List.of(cases))), 201, RunView.class);
    }

    @CanIgnoreReturnValue
    public RunView cancel(UUID run) {
        return body(request().post(Api.V1 + "/runs/" + run + "/cancel"), 200, RunView.class);
    }

    public RunView run(UUID id) {
        return get("/runs/" + id, RunView.class);
    }

    @CanIgnoreReturnValue
    public RunView awaitState(UUID id, RunState state) {
        eventually(() -> assertThat(run(id).state()).isEqualTo(state));
        return run(id);
    }

    public List<RigView> rigs() {
        return get("/rigs", RigList.class).items();
    }
}
