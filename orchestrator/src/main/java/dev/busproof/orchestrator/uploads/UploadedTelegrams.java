package dev.busproof.orchestrator.uploads;

import dev.busproof.codec.Octets;
import dev.busproof.protocol.Direction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;

/** Plain JDBC, in the caller's transaction, as for the telegrams of a run. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class UploadedTelegrams {
    private static final int MAX_PAGE_OCTETS = 500_000;
    private static final int ROWS_PER_FETCH = 250;
    private static final String INSERT = """
            insert into uploaded_telegram
                (trace_id, number, place, at_nanos, port, direction, layer, source, destination, octets, snapped)
            select ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            """;
    private static final String SELECT = """
            select number, place, at_nanos, port, direction, layer, source, destination, octets, snapped
            from uploaded_telegram where trace_id = ? and number > ? and number <= ? order by number
            """;

    private final DataSource database;

    UploadedTelegrams(DataSource database) {
        this.database = database;
    }

    void append(UUID trace, List<UploadedTelegram> batch) {
        try (Connection connection = database.getConnection();
                PreparedStatement insert = connection.prepareStatement(INSERT)) {
            insert.setObject(1, trace);
            insert.setObject(
                    2, batch.stream().mapToLong(UploadedTelegram::number).toArray());
            insert.setObject(
                    3, batch.stream().mapToLong(UploadedTelegram::place).toArray());
            insert.setObject(4, batch.stream().map(UploadedTelegram::nanos).toArray(Long[]::new));
            insert.setObject(5, batch.stream().map(UploadedTelegram::port).toArray(String[]::new));
            insert.setObject(
                    6,
                    batch.stream()
                            .map(telegram -> Objects.toString(telegram.direction(), null))
                            .toArray(String[]::new));
            insert.setObject(7, batch.stream().map(UploadedTelegram::layer).toArray(String[]::new));
            insert.setObject(8, batch.stream().map(UploadedTelegram::source).toArray(String[]::new));
            insert.setObject(
                    9, batch.stream().map(UploadedTelegram::destination).toArray(String[]::new));
            insert.setObject(
                    10,
                    batch.stream().map(telegram -> telegram.octets().toArray()).toArray(byte[][]::new));
            insert.setObject(11, batch.stream().map(UploadedTelegram::snapped).toArray(Boolean[]::new));
            insert.executeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Gives fewer than the limit where the telegrams are large, so that a page always fits in memory. */
    List<UploadedTelegram> after(UUID trace, long number, int limit) {
        try (Connection connection = database.getConnection();
                PreparedStatement select = connection.prepareStatement(SELECT)) {
            select.setObject(1, trace);
            select.setLong(2, number);
            select.setLong(3, number + limit);
            select.setFetchSize(ROWS_PER_FETCH);
            try (ResultSet rows = select.executeQuery()) {
                List<UploadedTelegram> telegrams = new ArrayList<>();
                for (int octets = 0; octets <= MAX_PAGE_OCTETS && rows.next(); ) {
                    UploadedTelegram telegram = read(rows);
                    telegrams.add(telegram);
                    octets += telegram.octets().length();
                }
                return telegrams;
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    private static UploadedTelegram read(ResultSet row) throws SQLException {
        String direction = row.getString("direction");
        return new UploadedTelegram(
                row.getLong("number"),
                row.getLong("place"),
                row.getObject("at_nanos", Long.class),
                row.getString("port"),
                direction == null ? null : Direction.valueOf(direction),
                row.getString("layer"),
                row.getString("source"),
                row.getString("destination"),
                Octets.copyOf(row.getBytes("octets")),
                row.getBoolean("snapped"));
    }
}
