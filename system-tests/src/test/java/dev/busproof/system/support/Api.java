package dev.busproof.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** The REST API of a {@link Stack}, used as its admin. Paths start after {@code /api/v1}. */
public final class Api {
    private static final Duration LIMIT = Duration.ofMinutes(3);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Stack stack;

    private final String url;

    Api(Stack stack, String url) {
        this.stack = stack;
        this.url = url;
    }

    public JsonNode get(String path) {
        return call("GET", path, "");
    }

    public JsonNode post(String path, String json) {
        return call("POST", path, json);
    }

    public void put(String path, String json) {
        call("PUT", path, json);
    }

    public void delete(String path) {
        call("DELETE", path, "");
    }

    /** Asks until the answer meets the condition, and returns that answer. */
    public JsonNode awaitAnswer(String path, Predicate<JsonNode> condition) {
        return await(path).atMost(LIMIT).pollInterval(Duration.ofMillis(250)).until(() -> get(path), condition);
    }

    /** Waits until the run is neither queued nor running, and returns it. */
    public JsonNode awaitEnd(String runId) {
        return awaitAnswer(
                "/runs/" + runId,
                run -> !List.of("queued", "running").contains(run.path("state").asText()));
    }

    /** The status of a request that may be refused. */
    public int statusOfPost(String path, String json) {
        return Integer.parseInt(answer("POST", path, json)[0]);
    }

    /** An answer that need not be JSON. */
    public String text(String path) {
        return successful("GET", path, "");
    }

    private JsonNode call(String method, String path, String body) {
        try {
            return JSON.readTree(successful(method, path, body));
        } catch (JsonProcessingException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }

    private String successful(String method, String path, String body) {
        String[] answer = answer(method, path, body);
        assertThat(answer[0])
                .as("the status of %s %s: %s", method, path, answer[1])
                .startsWith("2");
        return answer[1];
    }

    private String[] answer(String method, String path, String body) {
        try {
            return send(method, url + "/api/v1" + path, body).split("\n", 2);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private String send(String method, String address, String body) throws IOException, InterruptedException {
        if (stack.prefix().isEmpty()) {
            return HttpCall.send(method, address, body, stack.token());
        }
        Outcome call = Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with("-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-cp", "target/test-classes")
                .with(HttpCall.class.getName(), method, address, body)
                .withVariable("BUSPROOF_TOKEN", stack.token())
                .behind(stack.prefix())
                .run();
        if (call.exitCode() != 0) {
            throw new IOException(call.err());
        }
        return call.out();
    }
}
