package dev.busproof.system.releases;

import static dev.busproof.system.releases.Release.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's programs on what each release stored. */
class UpgradeIT {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final int port = LoopbackPorts.free();

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsDatabaseIsMigratedAndGivesTheSameAnswers(Release release, @TempDir Path temp) throws Exception {
        JsonNode answers = JSON.readTree(release.unzipped("answers.json"));
        // Reading needs no broker, so a socket that never answers saves its start.
        try (var postgres = EmbeddedPostgres.start(temp.resolve("postgres"));
                var noBroker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            try (Connection connection = postgres.connect();
                    Statement statement = connection.createStatement()) {
                statement.setEscapeProcessing(false);
                statement.execute(release.unzipped("database.sql"));
            }
            try (Running orchestrator =
                    orchestrator(release, postgres, noBroker.getLocalPort()).start()) {
                orchestrator.awaitText("Listening on");
                assertThat(orchestrator.out()).contains("thinned out after 36500 days");

                for (Map.Entry<String, JsonNode> answer : answers.properties()) {
                    assertThat(lost(answer.getKey(), answer.getValue())).isEmpty();
                }
                String report = answers.path("/reports").at("/items/0/id").asText();
                assertThat(get("/reports/" + report + "/bundle"))
                        .isEqualTo(Files.readAllBytes(release.file("bundle.zip")));
                assertThat(signIn()).isEqualTo(200);
                assertThat(new String(get("/metrics"), StandardCharsets.UTF_8))
                        .contains("busproof_kafka_up 0.0", "busproof_runs_queued{lab=\"north\"} 0.0");
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsSequenceStillFindsTheFaultOfItsRig(Release release) throws Exception {
        Outcome run = Command.busproof("run", "--json")
                .with("--rig", release.file("rigs/coupler.yaml").toString())
                .with("--sequence", release.file("sequences").toString())
                .run();

        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(JSON.readTree(run.out()).at("/results/0/reason").asText())
                .contains("hop-count: expected 5, received 6");
    }

    private List<String> lost(String path, JsonNode then) throws Exception {
        if (path.endsWith("/telegrams")) {
            // The decoder words these anew.
            then.path("items").forEach(telegram -> ((ObjectNode) telegram).remove("summary"));
        }
        return Release.lost(path, then, JSON.readTree(get(path)));
    }

    private Command orchestrator(Release release, EmbeddedPostgres postgres, int kafkaPort) throws IOException {
        return Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar")
                .with(Checkout.root()
                        .resolve("orchestrator/target/quarkus-app/quarkus-run.jar")
                        .toString())
                .withVariable("BUSPROOF_HTTP_PORT", Integer.toString(port))
                .withVariable("BUSPROOF_DATABASE_URL", postgres.jdbcUrl())
                .withVariable("BUSPROOF_DATABASE_USER", postgres.user())
                .withVariable("BUSPROOF_DATABASE_PASSWORD", postgres.password())
                .withVariable("BUSPROOF_KAFKA_SERVERS", LoopbackPorts.HOST + ":" + kafkaPort)
                .withVariable("BUSPROOF_KAFKA_SECURITY_PROTOCOL", "SASL_PLAINTEXT")
                .withVariable("BUSPROOF_KAFKA_USER", "nobody")
                .withVariable("BUSPROOF_KAFKA_PASSWORD", UUID.randomUUID().toString())
                .withVariable(
                        "BUSPROOF_SECRET",
                        Files.readString(release.file("throwaway-secret.txt")).strip())
                .withVariable("BUSPROOF_RETENTION_DAYS", "36500")
                .withVariable("BUSPROOF_ADMIN_TOKEN", token);
    }

    private byte[] get(String path) throws Exception {
        var request = request(path).header("Authorization", "Bearer " + token).build();
        HttpResponse<byte[]> answer = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return answer.body();
    }

    private int signIn() throws Exception {
        byte[] body = JSON.writeValueAsBytes(Map.of("user", MakeFixtures.REVIEWER, "password", MakeFixtures.PASSWORD));
        var request = request("/session")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + LoopbackPorts.HOST + ":" + port + "/api/v1" + path));
    }
}
