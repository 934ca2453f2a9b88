package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.system.support.Api;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Stack;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
class TwoOrchestratorsIT {
    private static final int RACING_RUNS = 4;
    private static final int RACING_BOOKINGS = 50;

    private final FaultLab lab;
    private final Stack stack;

    TwoOrchestratorsIT(FaultLab lab) {
        this.lab = lab;
        this.stack = lab.stack();
    }

    @Test
    void bothServeAndOneCarriesOnWhileTheOtherHangsAndAfterItWakes() {
        int port = LoopbackPorts.free();
        Api second = stack.apiAt("http://127.0.0.1:" + port);
        try (Running process = orchestrator(port).start()) {
            process.awaitText("Listening on");
            assertRacingRunsTakeTurns(List.of(lab.api(), second));
            assertOneRacingBookingWins(List.of(lab.api(), second));

            String run = lab.runHalfway();
            Running.signal(stack.part("orchestrator"), "STOP");
            try {
                lab.agent().thaw();
                second.awaitAnswer(
                        "/runs/" + run, answer -> answer.path("state").asText().equals("finished"));
            } finally {
                Running.signal(stack.part("orchestrator"), "CONT");
            }

            lab.assertComesThrough(run);
        }
    }

    /** An agent refuses a run for a busy rig, so a run that was handed out too early would not finish. */
    private void assertRacingRunsTakeTurns(List<Api> orchestrators) {
        String request = "{\"rig\": \"" + FaultLab.RIG + "\", \"cases\": [\"knxip/3.2.1\"]}";
        List<CompletableFuture<JsonNode>> queued = IntStream.range(0, RACING_RUNS)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> orchestrators.get(i % 2).post("/runs", request), work -> new Thread(work).start()))
                .toList();
        for (CompletableFuture<JsonNode> answer : queued) {
            String run = answer.join().path("id").asText();
            assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).containsExactly("pass");
            lab.evidence(run).assertIsExactly(lab.agent().recording(run, 1));
        }
    }

    private static void assertOneRacingBookingWins(List<Api> orchestrators) {
        String request =
                "{\"rig\": \"" + FaultLab.RIG + "\", \"from\": \"2131-01-10T12:00Z\", \"to\": \"2131-01-10T13:00Z\"}";
        List<CompletableFuture<Integer>> answers = IntStream.range(0, RACING_BOOKINGS)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> orchestrators.get(i % 2).statusOfPost("/bookings", request),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(answers).map(CompletableFuture::join).containsOnly(201, 409).containsOnlyOnce(201);
    }

    private Command orchestrator(int port) {
        Path jar = stack.data().resolve("running-build/orchestrator/quarkus-run.jar");
        return new Command(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        FaultLab.SETTINGS)
                .with("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx384m", "-jar", jar.toString())
                .withVariable("BUSPROOF_HTTP_PORT", Integer.toString(port))
                .withVariable("BUSPROOF_DATABASE_URL", stack.jdbcUrl())
                .withVariable("BUSPROOF_DATABASE_USER", "busproof")
                .withVariable("BUSPROOF_DATABASE_PASSWORD", stack.read("postgres/password"))
                .withVariable("BUSPROOF_KAFKA_SERVERS", "127.0.0.1:" + stack.read("kafka/port"))
                .withVariable("BUSPROOF_KAFKA_USER", EmbeddedKafka.ADMIN)
                .withVariable("BUSPROOF_KAFKA_PASSWORD", stack.read("kafka/password"))
                .withVariable("BUSPROOF_SECRET", stack.read("orchestrator/secret"));
    }
}
