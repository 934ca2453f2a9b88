package dev.busproof.orchestrator.support;

import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.embedded.Folders;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** The PostgreSQL and the Kafka broker that all tests of the application share. */
public class Services implements QuarkusTestResourceLifecycleManager {
    public static final String ADMIN_PASSWORD = UUID.randomUUID().toString();
    public static final String ADMIN_TOKEN = UUID.randomUUID().toString();
    public static final Duration LEASE = Duration.ofSeconds(6);

    private static Path folder;
    private static EmbeddedPostgres postgres;
    private static EmbeddedKafka kafka;

    @Override
    public Map<String, String> start() {
        startBoth();
        return Map.of(
                "busproof.database.url", postgres.jdbcUrl(),
                "busproof.database.user", postgres.user(),
                "busproof.database.password", postgres.password(),
                "busproof.kafka.servers", kafka.bootstrapServers(),
                "busproof.kafka.user", EmbeddedKafka.ADMIN,
                "busproof.kafka.password", kafka.adminPassword(),
                "busproof.secret", UUID.randomUUID().toString(),
                "busproof.admin.password", ADMIN_PASSWORD,
                "busproof.admin.token", ADMIN_TOKEN,
                "busproof.lease.duration", LEASE.toSeconds() + "s");
    }

    @Override
    public void stop() {
        try (var database = postgres;
                var broker = kafka) {
            // Nothing in the broker is needed again, and an orderly stop takes seconds.
            broker.process().kill();
        }
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static EmbeddedPostgres postgres() {
        return postgres;
    }

    public static EmbeddedKafka kafka() {
        return kafka;
    }

    public static void startPostgres() {
        try {
            postgres = EmbeddedPostgres.start(folder.resolve("postgres"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void startKafka() {
        try {
            kafka = EmbeddedKafka.start(folder.resolve("kafka"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void startBoth() {
        try {
            folder = Files.createTempDirectory("busproof-orchestrator");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        startPostgres();
        startKafka();
    }
}
