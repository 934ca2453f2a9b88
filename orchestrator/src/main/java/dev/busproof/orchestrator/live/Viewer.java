package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * One open socket. It reads on only when its last messages have left, so a browser that stops reading holds one round
 * of messages, no thread and no database connection.
 */
final class Viewer implements Runnable {
    private static final Logger LOG = Logger.getLogger(Viewer.class);

    private final AtomicInteger wakes = new AtomicInteger();
    private final WebSocketConnection connection;
    private final RunFeed feed;
    private final BooleanSupplier stillAllowed;
    private final Executor readers;

    Viewer(WebSocketConnection connection, RunFeed feed, BooleanSupplier stillAllowed, Executor readers) {
        this.connection = connection;
        this.feed = feed;
        this.stillAllowed = stillAllowed;
        this.readers = readers;
    }

    /** Wakes the viewer. Wakes that come during a round lead to one further round. */
    @Override
    public void run() {
        if (wakes.getAndIncrement() == 0) {
            readers.execute(this::round);
        }
    }

    private void round() {
        int served = wakes.get();
        try {
            if (stillAllowed.getAsBoolean()) {
                send(feed.next()).subscribe().with(sent -> goOn(served), this::giveUp);
            } else {
                Closing.SIGNED_OUT.close(connection);
            }
        } catch (ProblemException e) {
            Closing.NO_SUCH_RUN.close(connection);
        } catch (RuntimeException e) {
            LOG.warnf("Run %s could not be read for a viewer: %s", feed.run(), e);
            Closing.FAILED.close(connection);
        }
    }

    private Uni<Void> send(List<LiveMessage> messages) {
        Uni<Void> sent = Uni.createFrom().voidItem();
        for (LiveMessage message : messages) {
            sent = sent.chain(() -> connection.sendText(message));
        }
        return sent;
    }

    private void goOn(int served) {
        if (feed.isBehind() || wakes.addAndGet(-served) > 0) {
            readers.execute(this::round);
        }
    }

    private void giveUp(Throwable failure) {
        LOG.debug("A viewer could not be written to.", failure);
        Closing.FAILED.close(connection);
    }
}
