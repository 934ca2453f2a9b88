package dev.busproof.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Between databases whose owner is no superuser, as at a site. */
class BackupTest {
    /** An older schema, since a backup must outlive its release. */
    private static final String SCHEMA = "5";

    @TempDir
    static Path temp;

    private static EmbeddedPostgres postgres;
    private static Database source;
    private static Path backup;
    private static int made;

    @BeforeAll
    static void backUp() throws Exception {
        postgres = EmbeddedPostgres.start(temp.resolve("postgres"));
        try (Connection admin = postgres.connect()) {
            Database.execute(admin, List.of("create user site password 'site'"));
        }
        source = newDatabase();
        source.migrations().target(SCHEMA).load().migrate();
        execute(source, "insert into lab values ('b', E'Tab\\t, line\\n, \\\\N and Köln', 'x', 0, now())");
        execute(source, "insert into outbox (lab_id, agent, payload) values ('b', 'a', '\\x00ff0a')");
        execute(
                source,
                "insert into telegram values (gen_random_uuid(), 1, 5, 1, 1, 'b', 'c', 'p', 'SENT', 'rf', null, '', '')");
        backup = temp.resolve("backup.zip");
        try (Connection writer = source.connect()) {
            writer.setAutoCommit(false);
            Database.execute(
                    writer, List.of("insert into outbox (lab_id, agent, payload) values ('b', 'unfinished', '')"));
            BackupWriter.write(source, Map.of("secret", "s3cret"), backup);
        }
    }

    @AfterAll
    static void stop() {
        postgres.close();
    }

    private static Database newDatabase() throws SQLException {
        String name = "site" + ++made;
        try (Connection admin = postgres.connect()) {
            Database.execute(admin, List.of("create database " + name + " owner site"));
        }
        return new Database(postgres.jdbcUrl().replaceFirst("busproof$", name), "site", "site");
    }

    private static void execute(Database database, String command) throws SQLException {
        try (Connection connection = database.connect()) {
            Database.execute(connection, List.of(command));
        }
    }

    private static List<String> content(Database database) throws SQLException {
        try (Connection connection = database.connect()) {
            var all = new ArrayList<String>();
            for (Table table : Table.all(connection)) {
                all.addAll(Database.texts(
                        connection, "select '" + table.name() + "' || t::text from " + table.name() + " t order by 1"));
            }
            all.addAll(Database.texts(
                    connection,
                    "select conname || pg_get_constraintdef(oid) from pg_constraint where conrelid <> 0 order by 1"));
            return all;
        }
    }

    private static void restore(Path file, Database database) throws BackupException, IOException {
        try (BackupFile open = BackupFile.open(file)) {
            Restorer.restore(open, database);
        }
    }

    private static Path changed(String entry, UnaryOperator<String> change) throws IOException {
        Path copy = Files.copy(backup, temp.resolve(++made + ".zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    @Test
    void aRestoreHasTheSameRowsAndRulesAndGoesOnCounting() throws Exception {
        Database target = newDatabase();

        restore(backup, target);

        assertThat(content(target)).isEqualTo(content(source)).anyMatch(row -> row.contains("Köln"));
        execute(target, "insert into outbox (lab_id, agent, payload) values ('b', 'later', '')");
        assertThatThrownBy(() -> execute(target, "delete from telegram")).hasMessageContaining("append-only");
        assertThat(target.migrations().load().migrate().migrationsExecuted).isPositive();
    }

    @Test
    void theKeysAreInAFileThatOnlyItsOwnerReadsAndNoBackupReplaces() throws Exception {
        try (BackupFile file = BackupFile.open(backup)) {
            assertThat(file.key("secret")).contains("s3cret");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> BackupWriter.write(source, Map.of(), backup)).hasMessageContaining("exists already");
    }

    @Test
    void aDatabaseInUseIsLeftAlone() throws Exception {
        List<String> before = content(source);

        assertThatThrownBy(() -> restore(backup, source)).hasMessageContaining("is not empty");
        assertThat(content(source)).isEqualTo(before);
    }

    @Test
    void damageIsFoundBeforeAnythingIsWritten() throws Exception {
        Path cut = Files.write(temp.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 500));
        Path edited = changed("tables/lab", rows -> rows.replace("Köln", "Bonn"));

        assertThatThrownBy(() -> BackupFile.open(cut)).hasMessageContaining("damaged, cut off");
        assertThatThrownBy(() -> BackupFile.open(edited)).hasMessageContaining("tables/lab has changed");
    }

    @Test
    void aRestoreThatFailsLeavesTheDatabaseReadyForAnother() throws Exception {
        Database target = newDatabase();
        Path newer = changed(Manifest.ENTRY, text -> text.replace("\"" + SCHEMA + "\"", "\"9999\""));
        Path unfitting = changed(Manifest.ENTRY, text -> text.replace("\"" + SCHEMA + "\"", "\"6\""));

        assertThatThrownBy(() -> restore(newer, target)).hasMessageContaining("newer Busproof");
        assertThatThrownBy(() -> restore(unfitting, target)).hasMessageContaining("differ in the tables device");
        restore(backup, target);
        assertThat(content(target)).isEqualTo(content(source));
    }
}
