package dev.busproof.cli.up;

import dev.busproof.backup.BackupException;
import dev.busproof.backup.BackupFile;
import dev.busproof.backup.Database;
import dev.busproof.backup.Restorer;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.embedded.Folders;
import dev.busproof.embedded.PrivateFiles;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code busproof restore}. */
@Command(
        name = "restore",
        description = "Fills an empty data folder or an empty database from a backup.",
        footer = StoreChoice.HELP)
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What 'busproof backup' wrote.")
    private Path file;

    @Mixin
    private StoreChoice store;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Optional<Path> folder = store.folder();
        System.setProperty("org.slf4j.simpleLogger.log.org.flywaydb", "error");
        try (BackupFile backup = BackupFile.open(file)) {
            if (folder.isPresent()) {
                intoFolder(backup, folder.get());
            } else {
                intoSite(backup);
            }
            spec.commandLine().getOut().println("Restored " + BackupCommand.describe(backup.manifest()) + ".");
            return ExitCode.OK;
        } catch (BackupException | ServiceException problem) {
            throw CommandFailure.couldNot(problem.getMessage());
        } catch (IOException problem) {
            throw CommandFailure.couldNot("Nothing was restored: " + DataFolder.cause(problem) + ".");
        }
    }

    private void intoSite(BackupFile backup) throws BackupException, IOException {
        Database database = StoreChoice.siteDatabase();
        if (!backup.key(Key.SECRET.entry()).equals(Optional.ofNullable(System.getenv("BUSPROOF_SECRET")))) {
            throw CommandFailure.wrongUse("BUSPROOF_SECRET is not the one under which the backup's signing keys are"
                    + " stored. Set it to the entry keys/secret of " + file + ", here and for the orchestrators.");
        }
        Restorer.restore(backup, database);
    }

    private static void intoFolder(BackupFile backup, Path path) throws BackupException, IOException {
        if (!DataFolder.isNewOrEmpty(path)) {
            throw CommandFailure.wrongUse(path + " is not empty. Restore into a new folder, and keep the old one.");
        }
        try (DataFolder folder = DataFolder.open(path)) {
            // It stays if this process is killed, so that 'up' does not serve half a restore.
            PrivateFiles.write(folder.unfinishedRestore(), "");
            try {
                fill(backup, folder, path);
            } catch (BackupException | IOException problem) {
                Folders.delete(path.resolve(Part.POSTGRES.fileName()));
                throw problem;
            }
            Files.delete(folder.unfinishedRestore());
        }
    }

    private static void fill(BackupFile backup, DataFolder folder, Path path) throws BackupException, IOException {
        PrivateFiles.folder(folder.logs());
        try (EmbeddedPostgres postgres =
                EmbeddedPostgres.start(folder.home(Part.POSTGRES), folder.log(Part.POSTGRES))) {
            Restorer.restore(backup, new Database(postgres.jdbcUrl(), postgres.user(), postgres.password()));
        }
        PrivateFiles.folder(folder.home(Part.ORCHESTRATOR));
        for (Key key : Key.values()) {
            Optional<String> value = backup.key(key.entry());
            if (value.isPresent()) {
                PrivateFiles.write(key.in(path), value.get() + "\n");
            }
        }
    }
}
