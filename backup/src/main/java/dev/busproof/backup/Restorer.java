package dev.busproof.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;

/**
 * Fills an empty database from a backup. It builds the schema that the backup had, so an orchestrator then migrates it
 * as it would have migrated the original.
 */
public final class Restorer {
    private static final String FOREIGN_KEYS =
            " from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace";

    private Restorer() {}

    /** After a failure the database is empty again. */
    public static void restore(BackupFile backup, Database database) throws BackupException, IOException {
        try (Connection connection = database.connect()) {
            requireEmpty(connection);
            Flyway flyway = database.migrations()
                    .target(knownSchema(database, backup.manifest().schema()))
                    .cleanDisabled(false)
                    .load();
            boolean done = false;
            try {
                flyway.migrate();
                load(backup, database);
                done = true;
            } finally {
                if (!done) {
                    flyway.clean();
                }
            }
        } catch (SQLException | FlywayException e) {
            throw new BackupException("The database did not take the backup: " + e.getMessage(), e);
        }
    }

    /** Whatever is there would be lost in the clean-up after a failure. */
    private static void requireEmpty(Connection connection) throws SQLException, BackupException {
        String query = """
                select identity from pg_depend found, pg_identify_object(classid, objid, 0)
                where refclassid = 'pg_namespace'::regclass and refobjid = current_schema()::regnamespace
                    and classid in ('pg_class'::regclass, 'pg_proc'::regclass, 'pg_type'::regclass)
                    and not exists (select from pg_depend where objid = found.objid and deptype in ('e', 'i'))
                order by 1 limit 1
                """;
        List<String> found = Database.texts(connection, query);
        if (!found.isEmpty()) {
            throw new BackupException(
                    "The database is not empty: it has " + found.get(0) + ". Restore into a new one.");
        }
    }

    private static String knownSchema(Database database, String schema) throws SQLException, BackupException {
        boolean known = Stream.of(database.migrations().load().info().all())
                .anyMatch(migration -> migration.getVersion().getVersion().equals(schema));
        if (!known) {
            throw new BackupException(
                    "The backup has the schema " + schema + " of a newer Busproof; restore it with that one.");
        }
        return schema;
    }

    private static void load(BackupFile backup, Database database) throws SQLException, IOException, BackupException {
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            List<Table> tables = Table.all(connection);
            requireSameTables(tables, backup.manifest());
            // Adding the foreign keys again checks them, whatever the order of the tables was.
            List<String> addKeys = Database.texts(
                    connection,
                    "select format('alter table %s add constraint %I %s', conrelid::regclass, conname,"
                            + " pg_get_constraintdef(oid))" + FOREIGN_KEYS);
            Database.execute(
                    connection,
                    Database.texts(
                            connection,
                            "select format('alter table %s drop constraint %I', conrelid::regclass, conname)"
                                    + FOREIGN_KEYS));
            Database.execute(connection, forEach(tables, "alter table %s disable trigger user"));
            Database.execute(connection, forEach(tables, "truncate %s"));
            for (Table table : tables) {
                try (InputStream rows = backup.read(table.entry())) {
                    connection.unwrap(PGConnection.class).getCopyAPI().copyIn(table.copy("from stdin"), rows);
                }
            }
            Database.execute(connection, addKeys);
            Database.execute(connection, forEach(tables, "alter table %s enable trigger user"));
            setSequences(connection, backup.manifest());
            Database.execute(connection, forEach(tables, "analyze %s"));
            connection.commit();
        }
    }

    private static void requireSameTables(List<Table> tables, Manifest manifest) throws BackupException {
        var odd = new TreeSet<>(manifest.rows().keySet());
        for (Table table : tables) {
            if (!odd.remove(table.name()) || !manifest.sha256().containsKey(table.entry())) {
                odd.add(table.name());
            }
        }
        if (!odd.isEmpty()) {
            throw new BackupException("The backup and its schema differ in the tables " + String.join(", ", odd) + ".");
        }
    }

    private static List<String> forEach(List<Table> tables, String command) {
        return tables.stream().map(table -> command.replace("%s", table.name())).toList();
    }

    private static void setSequences(Connection connection, Manifest manifest) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("select setval(quote_ident(?), ?)")) {
            for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
                statement.setString(1, sequence.getKey());
                statement.setLong(2, sequence.getValue());
                statement.execute();
            }
        }
    }
}
