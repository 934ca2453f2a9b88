package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Telegram;
import dev.busproof.system.support.Stack;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the database holds of a run, row by row, so that no view can hide a double. */
record Evidence(Stack stack, String run) {
    private static final String OF_ATTEMPT = " where run_id = ?::uuid and attempt = ? order by ";

    /** Each recording is of one attempt, in order. */
    void assertIsExactly(Recording... attempts) {
        for (int attempt = 1; attempt <= attempts.length; attempt++) {
            assertAttemptIs(attempt, attempts[attempt - 1]);
        }
        assertThat(stack.api()
                        .get("/runs/" + run + "/telegrams?limit=2000")
                        .path("items")
                        .findValuesAsText("number"))
                .as("the trace has one numbering, without gaps")
                .isEqualTo(IntStream.rangeClosed(
                                1,
                                Stream.of(attempts)
                                        .mapToInt(one -> one.telegrams().size())
                                        .sum())
                        .mapToObj(Integer::toString)
                        .toList());
    }

    void assertAttemptIs(int attempt, Recording recorded) {
        assertThat(telegrams(attempt)).isNotEmpty().isEqualTo(telegramsOf(recorded));
        assertThat(verdicts(attempt)).isNotEmpty().isEqualTo(verdictsOf(recorded));
        assertThat(rows("select case_id, number, jsonb_array_length(checks) from step" + OF_ATTEMPT + "id", attempt))
                .isEqualTo(recorded.all(Progress.StepEnded.class).stream()
                        .map(step ->
                                row(step.caseId(), step.step(), step.checks().size()))
                        .toList());
    }

    List<String> telegrams(int attempt) {
        return rows(
                "select number, at_nanos, case_id, step, direction, encode(octets, 'hex') from telegram" + OF_ATTEMPT
                        + "number",
                attempt);
    }

    /** Those that the agent gave. */
    List<String> verdicts(int attempt) {
        return rows(
                "select case_id, verdict, reason from (select * from result where origin = 'AGENT') given" + OF_ATTEMPT
                        + "id",
                attempt);
    }

    /** Every column of every result. */
    List<String> resultRows(int attempt) {
        return rows("select result::text from result" + OF_ATTEMPT + "id", attempt);
    }

    static List<String> telegramsOf(Recording recorded) {
        return recorded.telegrams().stream().map(Evidence::rowOf).toList();
    }

    static List<String> verdictsOf(Recording recorded) {
        return recorded.all(Progress.CaseEnded.class).stream()
                .map(ended -> row(ended.caseId(), ended.verdict(), ended.reason()))
                .toList();
    }

    private static String rowOf(Telegram telegram) {
        return row(
                telegram.number(),
                Duration.between(Instant.EPOCH, telegram.at()).toNanos(),
                telegram.caseId(),
                telegram.step(),
                telegram.direction(),
                telegram.octets().toLowerCase(Locale.ROOT));
    }

    private static String row(Object... columns) {
        return Stream.of(columns).map(String::valueOf).collect(Collectors.joining(" | "));
    }

    private List<String> rows(String sql, int attempt) {
        try (Connection connection =
                        DriverManager.getConnection(stack.jdbcUrl(), "busproof", stack.read("postgres/password"));
                PreparedStatement query = connection.prepareStatement(sql)) {
            query.setString(1, run);
            query.setInt(2, attempt);
            try (ResultSet found = query.executeQuery()) {
                return read(found);
            }
        } catch (SQLException problem) {
            throw new IllegalStateException(problem);
        }
    }

    private static List<String> read(ResultSet found) throws SQLException {
        List<String> rows = new ArrayList<>();
        while (found.next()) {
            Object[] columns = new Object[found.getMetaData().getColumnCount()];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = found.getString(i + 1);
            }
            rows.add(row(columns));
        }
        return rows;
    }
}
