package dev.busproof.orchestrator.database;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions of a query with their values, which are always bound and never part of its text. */
public final class Where {
    private final StringBuilder text = new StringBuilder("where 1 = 1");
    private final List<Object> values = new ArrayList<>();

    Where() {}

    /** @param condition HQL with a {@code ?} for each value */
    @CanIgnoreReturnValue
    public Where and(String condition, Object... given) {
        String[] parts = condition.split("\\?", -1);
        if (parts.length != given.length + 1) {
            throw new IllegalArgumentException(given.length + " values for " + condition);
        }
        text.append(" and (").append(parts[0]);
        for (int i = 0; i < given.length; i++) {
            values.add(given[i]);
            text.append('?').append(values.size()).append(parts[i + 1]);
        }
        text.append(')');
        return this;
    }

    @CanIgnoreReturnValue
    public Where andIfGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    public String text() {
        return text.toString();
    }

    public Object[] values() {
        return values.toArray();
    }
}
