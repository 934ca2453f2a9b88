package dev.busproof.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A PostgreSQL 17 server on loopback, with fsync on and a generated password.
 *
 * <p>Starting again on the same folder keeps the data, the password and, if it is free, the port. The caller sees to
 * it that one folder has one user at a time.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final String NAME = "PostgreSQL";
    public static final String USER = "busproof";
    private static final String DATABASE = "busproof";
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final ChildProcess process;
    private final int port;
    private final String password;

    private EmbeddedPostgres(ChildProcess process, int port, String password) {
        this.process = process;
        this.port = port;
        this.password = password;
    }

    public static EmbeddedPostgres start(Path folder) throws IOException {
        return start(folder, folder.resolve("postgres.log"));
    }

    public static EmbeddedPostgres start(Path folder, Path log) throws IOException {
        Path home = PrivateFiles.folder(folder);
        Orphans.stop(home);
        PostgresBinaries binaries = PostgresBinaries.install(home.resolve("programs"));
        String password = PrivateFiles.secret(home.resolve("password"));
        Path data = home.resolve("data");
        if (!Files.exists(data)) {
            initialise(binaries, home, log);
        }
        // No server runs here now, but PostgreSQL would take any process with the noted number for one.
        Files.deleteIfExists(data.resolve("postmaster.pid"));
        int port = LoopbackPorts.remembered(home.resolve("port"));
        Program server = program(home, log, binaries.command("postgres", settings(data, port)));
        ChildProcess process = ChildProcess.startAndAwait(server, "ready to accept connections", START_LIMIT);
        EmbeddedPostgres postgres = new EmbeddedPostgres(process, port, password);
        postgres.createDatabase();
        return postgres;
    }

    /** Works in a draft folder, so that a crash cannot leave half a cluster under the real name. */
    private static void initialise(PostgresBinaries binaries, Path home, Path log) throws IOException {
        Path draft = home.resolve("data.draft");
        Folders.delete(draft);
        List<String> arguments = List.of(
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + home.resolve("password"),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums",
                "--no-instructions");
        ChildProcess.start(program(home, log, binaries.command("initdb", arguments)))
                .awaitSuccess(START_LIMIT);
        Files.move(draft, home.resolve("data"));
    }

    private static List<String> settings(Path data, int port) {
        return List.of(
                "-D",
                data.toString(),
                "--port=" + port,
                "--listen_addresses=" + LoopbackPorts.HOST,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--timezone=UTC",
                "--log_timezone=UTC");
    }

    /** SIGINT is the fast shutdown; SIGTERM would wait for every client to leave. */
    private static Program program(Path home, Path log, List<String> command) {
        return new Program(NAME, home, log, command, Map.of("LC_ALL", "C"), "INT");
    }

    private void createDatabase() {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement();
                ResultSet found =
                        statement.executeQuery("SELECT FROM pg_database WHERE datname = '" + DATABASE + "'")) {
            if (!found.next()) {
                statement.execute("CREATE DATABASE " + DATABASE);
            }
        } catch (SQLException refused) {
            close();
            throw new ServiceException(NAME + " started but cannot be used: " + refused.getMessage(), refused);
        }
    }

    public String jdbcUrl() {
        return jdbcUrl(port, DATABASE);
    }

    /** Of the server that another process runs on this folder. */
    public static String jdbcUrlIn(Path folder) throws IOException {
        return jdbcUrl(Integer.parseInt(Files.readString(folder.resolve("port")).strip()), DATABASE);
    }

    public static String passwordIn(Path folder) throws IOException {
        return Files.readString(folder.resolve("password")).strip();
    }

    private static String jdbcUrl(int port, String database) {
        return "jdbc:postgresql://" + LoopbackPorts.HOST + ":" + port + "/" + database;
    }

    public String user() {
        return USER;
    }

    public String password() {
        return password;
    }

    public Connection connect() throws SQLException {
        return connect(DATABASE);
    }

    private Connection connect(String database) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(jdbcUrl(port, database));
        return source.getConnection(USER, password);
    }

    public ChildProcess process() {
        return process;
    }

    @Override
    public void close() {
        process.close();
    }
}
