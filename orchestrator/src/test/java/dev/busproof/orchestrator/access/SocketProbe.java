package dev.busproof.orchestrator.access;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Watcher;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Makes an {@link Answer} of a WebSocket: all that it sends until it has caught up, or why it was refused or closed. */
final class SocketProbe implements WebSocket.Listener {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    /** The server's close codes are this plus an HTTP status. */
    private static final int CLOSE_CODES = 4000;

    private final StringBuilder text = new StringBuilder();
    private final CompletableFuture<Answer> answer = new CompletableFuture<>();

    static Answer open(Client client, String path) {
        var probe = new SocketProbe();
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        client.headers().forEach(builder::header);
        WebSocket socket;
        try {
            socket = builder.buildAsync(URI.create(Watcher.origin().replace("http", "ws") + path), probe)
                    .join();
        } catch (CompletionException refused) {
            return new Answer(
                    ((WebSocketHandshakeException) refused.getCause())
                            .getResponse()
                            .statusCode(),
                    "");
        }
        try {
            return probe.answer
                    .orTimeout(Client.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
        } finally {
            socket.abort();
        }
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        if (text.append(part).indexOf("\"caught-up\"") >= 0) {
            answer.complete(new Answer(200, text.toString()));
        }
        socket.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        answer.complete(new Answer(code - CLOSE_CODES, text + reason));
        return null;
    }
}
