package dev.busproof.orchestrator.runs.evidence;

import dev.busproof.codec.Octets;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.protocol.Direction;
import dev.busproof.protocol.Telegram;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;

/** Plain JDBC, in the caller's transaction: a batch is one statement, where entities would need one for each telegram. */
@ApplicationScoped
public class TelegramStore {
    private static final int MAX_SLICE_OCTETS = 500_000;
    private static final int ROWS_PER_FETCH = 250;

    private static final String INSERT = """
            insert into telegram (run_id, attempt, lab_id,
                    number, at_nanos, case_id, step, port, direction, layer, source, destination, octets)
            select ?, ?, ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            """;
    private static final String SELECT = """
            select number, at_nanos, case_id, step, port, direction, layer, source, destination, octets
            from telegram where run_id = ? and number > ? order by number limit ?
            """;
    private static final String LAST = "select coalesce(max(number), 0) from telegram where run_id = ?";

    private final DataSource database;

    /** @param more whether further telegrams are stored */
    public record Slice(List<StoredTelegram> telegrams, boolean more) {
        public long lastNumber() {
            return telegrams.get(telegrams.size() - 1).number();
        }
    }

    TelegramStore(DataSource database) {
        this.database = database;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void append(Run run, List<Telegram> batch) {
        try (Connection connection = database.getConnection();
                PreparedStatement insert = prepare(connection, INSERT, run)) {
            insert.setInt(2, run.attempt());
            insert.setString(3, run.lab());
            insert.setObject(4, batch.stream().mapToLong(Telegram::number).toArray());
            insert.setObject(
                    5,
                    batch.stream().mapToLong(telegram -> nanosOf(telegram.at())).toArray());
            insert.setObject(6, texts(batch, Telegram::caseId));
            insert.setObject(7, batch.stream().mapToInt(Telegram::step).toArray());
            insert.setObject(8, texts(batch, Telegram::port));
            insert.setObject(9, texts(batch, telegram -> telegram.direction().name()));
            insert.setObject(10, texts(batch, Telegram::layer));
            insert.setObject(11, batch.stream().map(Telegram::source).toArray(String[]::new));
            insert.setObject(12, batch.stream().map(Telegram::destination).toArray(String[]::new));
            insert.setObject(
                    13,
                    batch.stream()
                            .map(telegram -> HexFormat.of().parseHex(telegram.octets()))
                            .toArray(byte[][]::new));
            insert.executeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Gives fewer than the limit where the telegrams are large, so that a page always fits in memory. */
    @Transactional
    public Slice after(Run run, long number, int limit) {
        try (Connection connection = database.getConnection();
                PreparedStatement select = prepare(connection, SELECT, run)) {
            select.setLong(2, number);
            select.setInt(3, limit + 1);
            select.setFetchSize(ROWS_PER_FETCH);
            try (ResultSet rows = select.executeQuery()) {
                return slice(rows, limit);
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    @Transactional
    public long lastNumber(Run run) {
        try (Connection connection = database.getConnection();
                PreparedStatement select = prepare(connection, LAST, run);
                ResultSet rows = select.executeQuery()) {
            return rows.next() ? rows.getLong(1) : 0;
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    private static PreparedStatement prepare(Connection connection, String sql, Run run) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        statement.setObject(1, run.id());

        return statement;
    }

    private static Slice slice(ResultSet rows, int limit) throws SQLException {
        List<StoredTelegram> telegrams = new ArrayList<>();
        int octets = 0;
        while (rows.next()) {
            if (telegrams.size() == limit || octets > MAX_SLICE_OCTETS) {
                return new Slice(telegrams, true);
            }
            StoredTelegram telegram = read(rows);
            telegrams.add(telegram);
            octets += telegram.octets().length();
        }
        return new Slice(telegrams, false);
    }

    private static StoredTelegram read(ResultSet row) throws SQLException {
        return new StoredTelegram(
                row.getLong("number"),
                Instant.EPOCH.plusNanos(row.getLong("at_nanos")),
                row.getString("case_id"),
                row.getInt("step"),
                row.getString("port"),
                Direction.valueOf(row.getString("direction")),
                row.getString("layer"),
                row.getString("source"),
                row.getString("destination"),
                Octets.copyOf(row.getBytes("octets")));
    }

    private static String[] texts(List<Telegram> batch, Function<Telegram, String> column) {
        return batch.stream().map(column).toArray(String[]::new);
    }

    private static long nanosOf(Instant time) {
        return Math.addExact(Math.multiplyExact(time.getEpochSecond(), 1_000_000_000L), time.getNano());
    }
}
