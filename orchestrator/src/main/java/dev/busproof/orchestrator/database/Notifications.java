package dev.busproof.orchestrator.database;

import dev.busproof.orchestrator.background.Loop;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Wakes listeners in every orchestrator once a transaction has committed. A notification carries no data and can be
 * missed while the database is away, so listeners read the tables, and do so now and then unasked.
 */
@Singleton
public class Notifications {
    private static final String CHANNEL = "busproof";
    private static final int WAIT_MILLIS = 250;
    private static final int WAITS_BETWEEN_CHECKS = 40;

    private final Map<String, List<Runnable>> listeners = new ConcurrentHashMap<>();
    private final Loop loop = new Loop("notifications", this::receive);
    private final EntityManager database;
    private final String url;
    private final String user;
    private final String password;

    Notifications(
            EntityManager database,
            @ConfigProperty(name = "busproof.database.url") String url,
            @ConfigProperty(name = "busproof.database.user") String user,
            @ConfigProperty(name = "busproof.database.password") String password) {
        this.database = database;
        this.url = url;
        this.user = user;
        this.password = password;
    }

    /** Takes effect when the caller's transaction commits. */
    public void send(String subject) {
        database.createNativeQuery("select 1 from pg_notify(?1, ?2)")
                .setParameter(1, CHANNEL)
                .setParameter(2, subject)
                .getSingleResult();
    }

    /** The listener must not block. */
    public void listen(String subject, Runnable listener) {
        listeners.merge(
                subject,
                List.of(listener),
                (known, added) -> Stream.concat(known.stream(), added.stream()).toList());
    }

    public void forget(String subject, Runnable listener) {
        listeners.computeIfPresent(subject, (key, known) -> {
            List<Runnable> rest =
                    known.stream().filter(other -> !other.equals(listener)).toList();
            return rest.isEmpty() ? null : rest;
        });
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    private void receive() throws SQLException {
        // LISTEN binds a connection for good, so it does not come from the pool.
        try (Connection connection = DriverManager.getConnection(url, user, password);
                var statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
            listeners.keySet().forEach(this::wake);
            for (long waits = 1; loop.isRunning(); waits++) {
                for (PGNotification notification :
                        connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS)) {
                    wake(notification.getParameter());
                }
                if (waits % WAITS_BETWEEN_CHECKS == 0 && !connection.isValid(5)) {
                    throw new SQLException("The database no longer answers.");
                }
            }
        }
    }

    private void wake(String subject) {
        listeners.getOrDefault(subject, List.of()).forEach(Runnable::run);
    }
}
