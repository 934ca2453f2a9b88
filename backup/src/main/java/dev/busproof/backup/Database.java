package dev.busproof.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach Busproof's database. The user owns its tables, and need be no superuser. */
public record Database(String url, String user, String password) {
    Connection connect() throws SQLException {
        return source().getConnection();
    }

    FluentConfiguration migrations() throws SQLException {
        return Flyway.configure().dataSource(source());
    }

    /** The first column of each row. */
    static List<String> texts(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            var texts = new ArrayList<String>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    static void execute(Connection connection, List<String> commands) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String command : commands) {
                statement.execute(command);
            }
        }
    }

    private PGSimpleDataSource source() throws SQLException {
        var source = new PGSimpleDataSource();
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException malformed) {
            // Its message quotes the URL, which may hold a password.
            throw new SQLException("The address is not of the form jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        source.setUser(user);
        source.setPassword(password);
        return source;
    }

    @Override
    public String toString() {
        return "Database[" + user + "]";
    }
}
