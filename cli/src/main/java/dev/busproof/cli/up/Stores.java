package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** PostgreSQL and Kafka as they first started. A restart keeps their addresses and passwords. */
record Stores(EmbeddedPostgres postgres, EmbeddedKafka kafka) {

    /** Starts both at once and hands each to the supervisor, also when the other fails. */
    static Stores start(DataFolder folder, Build build, Supervisor supervisor) throws IOException {
        CompletableFuture<EmbeddedPostgres> postgres = CompletableFuture.supplyAsync(() -> {
            try {
                return watchedPostgres(folder, supervisor);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        });
        EmbeddedKafka kafka;
        try {
            kafka = watchedKafka(folder, build, supervisor);
        } finally {
            postgres.handle((started, problem) -> true).join();
        }
        return new Stores(result(postgres), kafka);
    }

    private static EmbeddedPostgres result(CompletableFuture<EmbeddedPostgres> start) throws IOException {
        try {
            return start.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof UncheckedIOException unchecked) {
                throw unchecked.getCause();
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    private static EmbeddedPostgres watchedPostgres(DataFolder folder, Supervisor supervisor) throws IOException {
        EmbeddedPostgres first = EmbeddedPostgres.start(folder.home(Part.POSTGRES), folder.log(Part.POSTGRES));
        supervisor.watch(Part.POSTGRES, first.process(), () -> {
            EmbeddedPostgres next = EmbeddedPostgres.start(folder.home(Part.POSTGRES), folder.log(Part.POSTGRES));
            if (!next.jdbcUrl().equals(first.jdbcUrl())) {
                next.close();
                throw lostItsPort(Part.POSTGRES);
            }
            return next.process();
        });
        return first;
    }

    private static EmbeddedKafka watchedKafka(DataFolder folder, Build build, Supervisor supervisor)
            throws IOException {
        String classPath = build.cliJar().toString();
        EmbeddedKafka first = EmbeddedKafka.start(folder.home(Part.KAFKA), folder.log(Part.KAFKA), classPath);
        supervisor.watch(Part.KAFKA, first.process(), () -> {
            EmbeddedKafka next = EmbeddedKafka.start(folder.home(Part.KAFKA), folder.log(Part.KAFKA), classPath);
            if (!next.bootstrapServers().equals(first.bootstrapServers())) {
                next.close();
                throw lostItsPort(Part.KAFKA);
            }
            return next.process();
        });
        return first;
    }

    private static CommandFailure lostItsPort(Part part) {
        return CommandFailure.couldNot(
                "Another program took the port of " + part.subject() + ", so Busproof stops; start it again.");
    }
}
