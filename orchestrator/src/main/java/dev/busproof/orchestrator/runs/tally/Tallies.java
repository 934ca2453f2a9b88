package dev.busproof.orchestrator.runs.tally;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.protocol.Verdict;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the summaries of runs that the database keeps in {@code run_tally}. Queries are SQL, and call the table
 * {@code t}.
 */
@Singleton
public class Tallies {
    private static final String ALL_SUITES = "";

    private final EntityManager database;

    Tallies(EntityManager database) {
        this.database = database;
    }

    /** One row for each run that the caller may see. With a suite, the row counts only that suite's cases. */
    public static Where visible(LabScope scope, @Nullable String suite) {
        Where where = scope.inLab("t.lab_id")
                .andIfGiven("t.device_id in (select id from device where customer_id = ?)", scope.customer())
                .and("t.suite = ?", Objects.requireNonNullElse(suite, ALL_SUITES));
        ofOwnCases(where, scope.isCustomer() ? false : null);
        return where;
    }

    /** Keeps only the runs of a lab's own cases, only the others, or with null both. */
    public static void ofOwnCases(Where where, @Nullable Boolean own) {
        if (own != null) {
            where.and((own ? "" : "not ") + "exists (select 1 from run_sequences own where own.run_id = t.run_id)");
        }
    }

    public static void endedOn(Where where, Days days) {
        where.and("t.ended_at >= ? and t.ended_at < ?", days.start(), days.end());
    }

    /** The column that counts the results with this verdict. */
    public static String column(Verdict verdict) {
        return "t." + verdict.name().toLowerCase(Locale.ROOT);
    }

    /**
     * @param sql holds {@code {where}}, and {@code {1}}, {@code {2}} and so on for the further values
     * @param row a record with a component for each column, or the type of the only column
     */
    public <T> List<T> select(Class<T> row, String sql, Where where, Object... further) {
        Object[] conditions = where.values();
        String text = sql.replace("{where}", where.text());
        for (int i = 1; i <= further.length; i++) {
            text = text.replace("{" + i + "}", "?" + (conditions.length + i));
        }
        Query query = database.createNativeQuery(text, row);
        int position = 1;
        for (Object value :
                Stream.concat(Stream.of(conditions), Stream.of(further)).toList()) {
            query.setParameter(position++, value);
        }
        List<?> rows = query.getResultList();
        return rows.stream().map(row::cast).toList();
    }
}
