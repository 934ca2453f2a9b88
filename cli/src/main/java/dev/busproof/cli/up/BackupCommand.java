package dev.busproof.cli.up;

import dev.busproof.backup.BackupException;
import dev.busproof.backup.BackupWriter;
import dev.busproof.backup.Database;
import dev.busproof.backup.Manifest;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code busproof backup}. */
@Command(
        name = "backup",
        description = "Writes the database, the evidence and the keys into one file, also while the server runs.",
        footer = StoreChoice.HELP)
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The zip to write. Whoever can read it can sign reports.")
    private Path file;

    @Mixin
    private StoreChoice store;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Optional<Path> folder = store.folder();
        Path parent = file.toAbsolutePath().getParent();
        if (parent == null || !Files.isDirectory(parent)) {
            throw CommandFailure.wrongUse("There is no folder to write " + file + " in.");
        }
        try {
            Manifest manifest = folder.isPresent() ? ofFolder(folder.get()) : ofSite();
            spec.commandLine().getOut().println("Wrote " + file + ": " + describe(manifest) + ".");
            return ExitCode.OK;
        } catch (BackupException | ServiceException problem) {
            throw CommandFailure.couldNot(problem.getMessage());
        } catch (IOException problem) {
            throw CommandFailure.couldNot("No backup was written: " + DataFolder.cause(problem) + ".");
        }
    }

    static String describe(Manifest manifest) {
        return "runs " + manifest.rowsOf("run") + ", telegrams " + manifest.rowsOf("telegram") + ", reports "
                + manifest.rowsOf("report") + ", as of " + manifest.takenAt();
    }

    private Manifest ofSite() throws BackupException, IOException {
        Database database = StoreChoice.siteDatabase();
        return BackupWriter.write(database, Map.of(Key.SECRET.entry(), StoreChoice.variable("BUSPROOF_SECRET")), file);
    }

    private Manifest ofFolder(Path path) throws BackupException, IOException {
        if (!Files.exists(Key.SECRET.in(path))) {
            throw CommandFailure.wrongUse(path + " is no data folder of 'busproof up' that you may read.");
        }
        var keys = new HashMap<String, String>();
        for (Key key : Key.values()) {
            if (Files.exists(key.in(path))) {
                keys.put(key.entry(), Files.readString(key.in(path)).strip());
            }
        }
        Optional<DataFolder> idle = DataFolder.openIfIdle(path);
        if (idle.isEmpty()) {
            Path home = path.resolve(Part.POSTGRES.fileName());
            var running = new Database(
                    EmbeddedPostgres.jdbcUrlIn(home), EmbeddedPostgres.USER, EmbeddedPostgres.passwordIn(home));
            return BackupWriter.write(running, keys, file);
        }
        try (DataFolder folder = idle.get();
                EmbeddedPostgres postgres =
                        EmbeddedPostgres.start(folder.home(Part.POSTGRES), folder.log(Part.POSTGRES))) {
            return BackupWriter.write(
                    new Database(postgres.jdbcUrl(), postgres.user(), postgres.password()), keys, file);
        }
    }
}
