package dev.busproof.orchestrator.database;

import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells data that the database will never take from an outage that passes. */
public final class DatabaseFailure {
    private static final String DATA_EXCEPTION = "22";
    private static final String CONSTRAINT_VIOLATION = "23";
    private static final String LIMIT_EXCEEDED = "54";
    private static final String UNIQUE_VIOLATION = "23505";

    private final List<Throwable> chain = new ArrayList<>();

    public DatabaseFailure(Throwable failure) {
        collect(failure);
    }

    /** A value that no column can hold, such as text with NUL. */
    public boolean isBadValue() {
        return hasState(DATA_EXCEPTION) || hasState(LIMIT_EXCEEDED);
    }

    public boolean isDuplicate() {
        return hasState(UNIQUE_VIOLATION);
    }

    /** Whether the same work may succeed later. A transaction that timed out leaves its session without a context. */
    public boolean isTransient() {
        return !isBadValue()
                && !hasState(CONSTRAINT_VIOLATION)
                && chain.stream()
                        .anyMatch(cause -> cause instanceof SQLException
                                || cause instanceof RollbackException
                                || cause instanceof ContextNotActiveException
                                || cause instanceof QuarkusTransactionException
                                || cause instanceof PersistenceException);
    }

    /** The innermost message, which names the cause best. */
    public String message() {
        Throwable innermost = chain.get(chain.size() - 1);
        return Objects.requireNonNullElse(innermost.getMessage(), innermost.toString());
    }

    private boolean hasState(String prefix) {
        return chain.stream()
                .anyMatch(cause -> cause instanceof SQLException sql
                        && sql.getSQLState() != null
                        && sql.getSQLState().startsWith(prefix));
    }

    private void collect(@Nullable Throwable failure) {
        if (failure != null && !chain.contains(failure)) {
            chain.add(failure);
            // The transaction manager reports a failed commit's cause as suppressed.
            Arrays.stream(failure.getSuppressed()).forEach(this::collect);
            collect(failure.getCause());
        }
    }
}
