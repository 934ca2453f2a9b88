package dev.busproof.orchestrator.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.orchestrator.live.LiveCases;
import dev.busproof.orchestrator.live.LiveCaughtUp;
import dev.busproof.orchestrator.live.LiveMessage;
import dev.busproof.orchestrator.live.LiveRun;
import dev.busproof.orchestrator.live.LiveTelegrams;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.trace.TelegramView;
import dev.busproof.orchestrator.web.Api;
import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A client of the live WebSocket that keeps all that it is sent. */
public final class Watcher implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final List<LiveMessage> messages = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    private Watcher(Client client, Object run, String query) {
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        client.headers().forEach(builder::header);
        socket = builder.buildAsync(
                        URI.create(origin().replace("http", "ws") + Api.V1 + "/runs/" + run + "/live" + query), this)
                .join();
    }

    public static String origin() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    public static Watcher open(Client client, Object run, String query) {
        Watcher watcher = notReading(client, run, query);
        watcher.read();
        return watcher;
    }

    public static Watcher notReading(Client client, Object run, String query) {
        return new Watcher(client, run, query);
    }

    public static int handshakeStatus(Client client, UUID run) {
        try (Watcher watcher = open(client, run, "")) {
            return 101;
        } catch (CompletionException e) {
            return ((WebSocketHandshakeException) e.getCause()).getResponse().statusCode();
        }
    }

    public void read() {
        socket.request(Long.MAX_VALUE);
    }

    public <T extends LiveMessage> List<T> all(Class<T> type) {
        return messages.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<Long> telegramNumbers() {
        return all(LiveTelegrams.class).stream()
                .flatMap(batch -> batch.telegrams().stream())
                .map(TelegramView::number)
                .toList();
    }

    public void awaitState(RunState state) {
        Client.eventually(() ->
                assertThat(all(LiveRun.class)).anyMatch(message -> message.run().state() == state));
    }

    public int awaitClose() {
        return closeCode
                .orTimeout(Client.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void onOpen(WebSocket opened) {
        // Reading starts with read().
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            String json = partial.toString();
            partial.setLength(0);
            Class<? extends LiveMessage> type =
                    switch (Client.read(json, JsonNode.class).path("type").asText()) {
                        case "telegrams" -> LiveTelegrams.class;
                        case "cases" -> LiveCases.class;
                        case "run" -> LiveRun.class;
                        case "caught-up" -> LiveCaughtUp.class;
                        default -> throw new AssertionError(json);
                    };
            messages.add(Client.read(json, type));
        }
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        closeCode.complete(code);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }
}
