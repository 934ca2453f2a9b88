package dev.busproof.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
    @TempDir
    static Path temp;

    @Test
    void isDurableOnLoopbackAndBehindAPassword() throws Exception {
        try (EmbeddedPostgres postgres = start()) {
            assertThat(query(postgres, "SHOW server_version")).startsWith("17.");
            assertThat(query(postgres, "SHOW fsync")).isEqualTo("on");
            assertThat(query(postgres, "SHOW synchronous_commit")).isEqualTo("on");
            assertThat(query(postgres, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(query(postgres, "SELECT lower('ÄΩ')")).isEqualTo("äω");
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "wrong"))
                    .hasMessageContaining("password authentication failed");
        }
    }

    @Test
    void keepsDataAndAddressThroughACrash() throws Exception {
        String url;
        try (EmbeddedPostgres postgres = start();
                Connection connection = postgres.connect();
                Statement statement = connection.createStatement()) {
            url = postgres.jdbcUrl();
            statement.execute("CREATE TABLE kept AS SELECT 'evidence' AS note");
            postgres.process().kill();
        }
        try (EmbeddedPostgres postgres = start()) {
            assertThat(postgres.jdbcUrl()).isEqualTo(url);
            assertThat(query(postgres, "SELECT note FROM kept")).isEqualTo("evidence");
        }
    }

    @Test
    void takesOverFromAServerThatWasLeftRunning() throws Exception {
        try (EmbeddedPostgres orphan = start();
                EmbeddedPostgres postgres = start()) {
            assertThat(orphan.process().isAlive()).isFalse();
            assertThat(query(postgres, "SELECT current_database()")).isEqualTo("busproof");
        }
    }

    private static EmbeddedPostgres start() throws IOException {
        return EmbeddedPostgres.start(temp.resolve("with space"));
    }

    private static String query(EmbeddedPostgres postgres, String sql) throws SQLException {
        try (Connection connection = postgres.connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            assertThat(rows.next()).isTrue();
            return rows.getString(1);
        }
    }
}
