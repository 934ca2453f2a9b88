package dev.busproof.cli.up;

import dev.busproof.backup.Database;
import dev.busproof.cli.CommandFailure;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which installation a backup is of or for: a data folder of {@code up}, or the site's own database. */
final class StoreChoice {
    static final String HELP =
            "%nWithout --data it uses the database of BUSPROOF_DATABASE_URL, _USER and _PASSWORD with"
                    + " BUSPROOF_SECRET, or else the folder that 'up' uses by default.";

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of 'busproof up'.")
    private @Nullable Path data;

    /** Empty for the site's own database. */
    Optional<Path> folder() {
        Installation.requireServerJars();
        if (data != null && data.toString().isEmpty()) {
            throw CommandFailure.wrongUse("--data needs the name of a folder.");
        }
        if (data != null) {
            return Optional.of(data.toAbsolutePath());
        }
        return System.getenv("BUSPROOF_DATABASE_URL") == null
                ? Optional.of(Installation.find().defaultData())
                : Optional.empty();
    }

    static Database siteDatabase() {
        return new Database(
                variable("BUSPROOF_DATABASE_URL"),
                variable("BUSPROOF_DATABASE_USER"),
                variable("BUSPROOF_DATABASE_PASSWORD"));
    }

    static String variable(String name) {
        String value = System.getenv(name);
        if (value == null || value.isEmpty()) {
            throw CommandFailure.wrongUse("Set " + name + " as for the orchestrator, or name a folder with --data.");
        }
        return value;
    }
}
