package dev.busproof.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.results.ResultLine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that the real orchestrator cannot be made to give on cue. */
class RunWatchTest {
    private static final UUID ID = UUID.randomUUID();
    private static final String PASS = """
            {"case": "knxip/3.5.2", "title": "Heartbeat", "verdict": "pass", "reason": "", "addedLater": 1}""";

    private record Answer(int status, String body) {}

    private final Deque<Answer> answers = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();
    private final List<ResultLine> results = new ArrayList<>();
    private HttpServer http;

    @BeforeEach
    void serve() throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        http.createContext("/api/v1/runs/" + ID, exchange -> {
            Answer answer = answers.size() > 1 ? answers.remove() : answers.element();
            byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        http.start();
    }

    @AfterEach
    void stop() {
        http.stop(0);
    }

    @Test
    void outlastsAnOutageAndShowsEachResultOnce() throws InterruptedException {
        answers.addAll(List.of(run("running"), new Answer(502, "<html>"), new Answer(502, "<html>"), run("finished")));

        assertThat(watch(Duration.ofMinutes(1)).exitCode()).isZero();
        assertThat(results).hasSize(1);
        assertThat(notes).filteredOn(note -> note.contains("trying again")).hasSize(1);
    }

    @Test
    void givesUpOnALongOutageAndNamesTheRun() {
        answers.add(new Answer(503, "{}"));

        assertFails(Duration.ZERO, ExitCode.OPEN, "the end of run " + ID + " is not known");
    }

    @Test
    void anInterruptedRunIsOpenEvenIfEveryCasePassed() throws InterruptedException {
        answers.add(run("interrupted"));

        assertThat(watch(Duration.ZERO).exitCode()).isEqualTo(ExitCode.OPEN);
        assertThat(notes).endsWith("The run is interrupted.");
    }

    @ParameterizedTest
    @CsvSource({"200, <html>", "200, {}", "200, null", "404, <html>", "302, {}"})
    void anotherProgramsAnswerIsNeverTakenForARun(int status, String body) {
        answers.add(new Answer(status, body));

        assertFails(Duration.ZERO, ExitCode.OPEN, "is not a Busproof orchestrator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost:8080", "ftp://localhost", "http://", "http://a b", "http://localhost:99999"})
    void anUnfitAddressIsWrongUse(String address) {
        assertThatThrownBy(() -> Server.from(Map.of("BUSPROOF_URL", address, "BUSPROOF_TOKEN", "t")))
                .hasMessageStartingWith("Set BUSPROOF_URL");
    }

    private void assertFails(Duration patience, int exitCode, String words) {
        assertThatThrownBy(() -> watch(patience)).isInstanceOfSatisfying(CommandFailure.class, failure -> {
            assertThat(failure).hasMessageContaining(words);
            assertThat(failure.exitCode()).isEqualTo(exitCode);
        });
    }

    private RemoteRun watch(Duration patience) throws InterruptedException {
        String address = "http://127.0.0.1:" + http.getAddress().getPort() + "/";
        Server server = Server.from(Map.of("BUSPROOF_URL", address, "BUSPROOF_TOKEN", "token\r\n"));
        return new RunWatch(server, patience, notes::add, results::add)
                .untilOver(new RemoteRun(ID, 1, "rig", "queued", null, true, List.of(), null, List.of(), List.of()));
    }

    private static Answer run(String state) {
        return new Answer(200, "{\"id\": \"%s\", \"state\": \"%s\", \"results\": [%s]}".formatted(ID, state, PASS));
    }
}
