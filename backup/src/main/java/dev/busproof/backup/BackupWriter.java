package dev.busproof.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Writes a zip of all tables as they were at one moment. It blocks nobody who reads or writes them. */
public final class BackupWriter {
    private final ZipOutputStream zip;
    private final Map<String, Long> rows = new TreeMap<>();
    private final Map<String, String> digests = new TreeMap<>();

    private BackupWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    /**
     * The file gets mode 600, and has its name only once it is whole and on the disk.
     *
     * @param keys the secrets to keep with it, by name
     */
    public static Manifest write(Database database, Map<String, String> keys, Path file)
            throws BackupException, IOException {
        if (Files.exists(file)) {
            throw new BackupException(file + " exists already, and a backup replaces no file.");
        }
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", ".draft");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                var zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
                Connection connection = database.connect()) {
            zip.setLevel(Deflater.BEST_SPEED);
            Manifest manifest = new BackupWriter(zip).writeAll(connection, keys);
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(draft, file);
            return manifest;
        } catch (SQLException e) {
            throw new BackupException("The database cannot be read: " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Manifest writeAll(Connection connection, Map<String, String> keys)
            throws SQLException, IOException, BackupException {
        connection.setAutoCommit(false);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        connection.setReadOnly(true);
        Instant moment = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        String schema = schema(connection);
        for (Table table : Table.all(connection)) {
            DigestOutputStream out = open(table.entry());
            var buffered = new BufferedOutputStream(out, 1 << 16);
            rows.put(
                    table.name(),
                    connection.unwrap(PGConnection.class).getCopyAPI().copyOut(table.copy("to stdout"), buffered));
            buffered.flush();
            digests.put(table.entry(), Digests.finish(out.getMessageDigest()));
        }
        for (Map.Entry<String, String> key : new TreeMap<>(keys).entrySet()) {
            DigestOutputStream out = open(Manifest.KEYS + key.getKey());
            out.write(key.getValue().getBytes(StandardCharsets.UTF_8));
            digests.put(Manifest.KEYS + key.getKey(), Digests.finish(out.getMessageDigest()));
        }
        var manifest = new Manifest(Manifest.FORMAT, schema, moment.toString(), rows, sequences(connection), digests);
        OutputStream out = open(Manifest.ENTRY);
        out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        return manifest;
    }

    private DigestOutputStream open(String entry) throws IOException {
        zip.putNextEntry(new ZipEntry(entry));
        return new DigestOutputStream(zip, Digests.start());
    }

    private static String schema(Connection connection) throws SQLException, BackupException {
        if (Database.texts(connection, "select 1 where to_regclass('" + Table.HISTORY + "') is not null")
                .isEmpty()) {
            throw new BackupException("The database is not Busproof's: no orchestrator has ever run on it.");
        }
        return Database.texts(
                        connection,
                        "select coalesce(max(version::numeric), 0) from " + Table.HISTORY + " where success")
                .get(0);
    }

    /** They are outside the snapshot, and read last, so that none is behind its table. */
    private static Map<String, Long> sequences(Connection connection) throws SQLException {
        var values = new TreeMap<String, Long>();
        String query = "select last_value || ' ' || sequencename from pg_sequences"
                + " where schemaname = current_schema() and last_value is not null";
        for (String row : Database.texts(connection, query)) {
            String[] parts = row.split(" ", 2);
            values.put(parts[1], Long.parseLong(parts[0]));
        }
        return values;
    }
}
