package dev.busproof.system.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Each test ends the stack in its own way. All but the last leave it running again for the next. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class UpRecoveryIT {
    private static final String RIG = "demo-ip-router";
    private static final Duration LIMIT = Duration.ofMinutes(3);

    private static Stack stack;

    @BeforeAll
    static void start() throws IOException {
        stack = Stack.start();
    }

    @AfterAll
    static void stop() throws IOException {
        if (stack != null) {
            stack.close();
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void sigintStoresTheEndOfTheRunAndLeavesNoProcess() throws IOException, SQLException {
        String run = startLongRun();
        List<ProcessHandle> children = stack.up().handle().descendants().toList();

        stack.up().signal("INT");
        Outcome outcome = stack.up().awaitEnd();

        assertThat(outcome.exitCode()).isZero();
        assertThat(children).isNotEmpty().noneMatch(UpRecoveryIT::isRunning);
        assertThat(storedState(run)).isEqualToIgnoringCase("interrupted");
    }

    @Test
    void afterKillingOnlyTheLauncherItsChildrenEndByThemselves() {
        List<ProcessHandle> children = stack.up().handle().descendants().toList();

        stack.up().signal("KILL");

        await().atMost(LIMIT)
                .untilAsserted(() -> assertThat(children).isNotEmpty().noneMatch(UpRecoveryIT::isRunning));

        stack.launch();
        await().atMost(LIMIT).ignoreExceptions().until(() -> readiness() == 200);
        assertThat(stack.api().get("/rigs").path("items").findValuesAsText("state"))
                .containsAnyOf("free", "running")
                .doesNotContain("offline");
        assertRigIsUsable();
    }

    /** Queues the whole suite and waits for its first verdict. */
    private static String startLongRun() {
        String run = stack.busproof("submit", "--rig", RIG, "--json")
                .run()
                .json()
                .path("run")
                .asText();
        stack.api()
                .awaitAnswer(
                        "/runs/" + run,
                        answer -> !answer.path("results").isEmpty()
                                && answer.path("lastTelegram").asInt() > 0);
        return run;
    }

    private static void assertRigIsUsable() {
        Outcome outcome = stack.busproof("submit", "--rig", RIG, "--case", "knxip/3.5.2", "--wait", "--json")
                .run();

        assertThat(outcome.exitCode()).as(outcome.toString()).isZero();
        assertThat(outcome.json().at("/results/0/verdict").asText()).isEqualTo("pass");
    }

    /** Asks the database alone, because a started stack would catch up on events that were left in Kafka. */
    private static String storedState(String run) throws IOException, SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(stack.data().resolve("postgres"));
                Connection connection = postgres.connect();
                PreparedStatement query = connection.prepareStatement("SELECT state FROM run WHERE id::text = ?")) {
            query.setString(1, run);
            try (ResultSet rows = query.executeQuery()) {
                assertThat(rows.next()).isTrue();
                return rows.getString(1);
            }
        }
    }

    private static int readiness() throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(stack.url() + "/q/health/ready"))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    /** An ended process that nobody has reaped yet still counts as alive, but it has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
