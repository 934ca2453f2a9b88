package dev.busproof.orchestrator.live;

import io.quarkus.websockets.next.CloseReason;
import io.quarkus.websockets.next.WebSocketConnection;
import org.jboss.logging.Logger;

/** Why the server closes a socket. A browser cannot see the HTTP status of a refused one, but it sees these. */
enum Closing {
    BAD_CURSOR(4400, "The query must be after=NUMBER."),
    SIGNED_OUT(4401, "The session or the API token has ended."),
    NO_SUCH_RUN(4404, "There is no such run."),
    TOO_MANY(4429, "You have too many sockets open."),
    FAILED(1011, "The run could not be read. Connect again.");

    private static final Logger LOG = Logger.getLogger(Closing.class);

    private final int code;
    private final String message;

    Closing(int code, String message) {
        this.code = code;
        this.message = message;
    }

    void close(WebSocketConnection connection) {
        connection
                .close(new CloseReason(code, message))
                .subscribe()
                .with(closed -> {}, failure -> LOG.debug("The socket was gone already.", failure));
    }
}
