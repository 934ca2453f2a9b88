package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.system.support.Stack;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;

/** The WebSocket of a run page. It reads nothing until it is told to. */
final class LiveView implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<Long> numbers = new CopyOnWriteArrayList<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    LiveView(Stack stack, String run) {
        socket = HTTP.newWebSocketBuilder()
                .header("Authorization", "Bearer " + stack.token())
                .buildAsync(URI.create(stack.url().replace("http", "ws") + "/api/v1/runs/" + run + "/live"), this)
                .join();
    }

    void read() {
        socket.request(Long.MAX_VALUE);
    }

    void assertGetsEachTelegramOnce(int count) {
        await().atMost(FaultLab.LIMIT).until(() -> numbers.size() >= count);
        assertThat(numbers).isEqualTo(LongStream.rangeClosed(1, count).boxed().toList());
    }

    @Override
    public void onOpen(WebSocket opened) {
        // Reading starts with read().
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            try {
                numbers.addAll(JSON.readTree(partial.toString()).path("telegrams").findValues("number").stream()
                        .map(JsonNode::asLong)
                        .toList());
            } catch (JsonProcessingException notJson) {
                throw new UncheckedIOException(notJson);
            }
            partial.setLength(0);
        }
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }
}
