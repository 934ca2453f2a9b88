package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.web.Api;
import io.quarkus.security.Authenticated;
import io.quarkus.websockets.next.OnClose;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends {@link LiveMessage}s, and reads nothing. */
@WebSocket(path = Api.V1 + "/runs/{id}/live")
@Authenticated
public class LiveSocket {
    private static final Pattern QUERY = Pattern.compile("after=(\\d{1,18})");

    private final Viewers viewers;
    private final CurrentCaller caller;

    LiveSocket(Viewers viewers, CurrentCaller caller) {
        this.viewers = viewers;
        this.caller = caller;
    }

    @OnOpen
    void open(WebSocketConnection connection) {
        String query = connection.handshakeRequest().query();
        Matcher cursor = QUERY.matcher(query == null || query.isEmpty() ? "after=0" : query);
        Optional<UUID> run = parse(connection.pathParam("id"));
        if (!cursor.matches()) {
            Closing.BAD_CURSOR.close(connection);
        } else if (run.isEmpty()) {
            Closing.NO_SUCH_RUN.close(connection);
        } else {
            viewers.add(connection, caller.get(), run.get(), Long.parseLong(cursor.group(1)));
        }
    }

    @OnClose
    void close(WebSocketConnection connection) {
        viewers.remove(connection);
    }

    private static Optional<UUID> parse(String id) {
        try {
            return Optional.of(UUID.fromString(id));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
