package dev.busproof.orchestrator.live;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.accounts.Credentials;
import dev.busproof.orchestrator.database.Notifications;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.view.RunDetails;
import io.quarkus.websockets.next.WebSocketConnection;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** The open sockets of this orchestrator. They share a few threads, and so a few database connections. */
@Singleton
class Viewers {
    private static final int THREADS = 4;
    private static final int MAX_PER_USER = 100;

    /** How late a viewer learns of a sign-out, of a rig's change, or of what a missed notification said. */
    private static final long TICK_SECONDS = 2;

    private final ScheduledExecutorService readers = Executors.newScheduledThreadPool(THREADS);
    private final Map<String, Watch> watches = new ConcurrentHashMap<>();
    private final RunFeed.Sources sources;
    private final Notifications notifications;
    private final Credentials credentials;

    private record Watch(UUID account, String subject, Viewer viewer, Future<?> ticks) {}

    Viewers(
            Runs runs,
            RunDetails details,
            TelegramStore telegrams,
            Notifications notifications,
            Credentials credentials) {
        this.sources = new RunFeed.Sources(runs, details, telegrams);
        this.notifications = notifications;
        this.credentials = credentials;
    }

    void add(WebSocketConnection connection, Caller caller, UUID run, long after) {
        if (watches.values().stream()
                        .filter(watch -> watch.account().equals(caller.account()))
                        .count()
                >= MAX_PER_USER) {
            Closing.TOO_MANY.close(connection);
            return;
        }
        var checkDue = new AtomicBoolean();
        BooleanSupplier stillAllowed = () -> !checkDue.getAndSet(false) || credentials.stillHold(caller);
        var viewer = new Viewer(connection, new RunFeed(sources, caller.scope(), run, after), stillAllowed, readers);
        notifications.listen(Runs.subject(run), viewer);
        Runnable tick = () -> {
            checkDue.set(true);
            viewer.run();
        };
        Future<?> ticks = readers.scheduleWithFixedDelay(tick, 0, TICK_SECONDS, TimeUnit.SECONDS);
        watches.put(connection.id(), new Watch(caller.account(), Runs.subject(run), viewer, ticks));
        if (connection.isClosed()) {
            remove(connection);
        }
    }

    void remove(WebSocketConnection connection) {
        Watch watch = watches.remove(connection.id());
        if (watch != null) {
            watch.ticks().cancel(false);
            notifications.forget(watch.subject(), watch.viewer());
        }
    }

    @PreDestroy
    void stop() {
        readers.shutdownNow();
    }
}
