package dev.busproof.orchestrator.statistics;

import dev.busproof.engine.Ids;
import dev.busproof.orchestrator.runs.tally.Days;
import dev.busproof.protocol.Verdict;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Filters of {@code GET /runs}. */
record RunQuery(Map<String, String> filters) {
    static final RunQuery ALL = new RunQuery(Map.of());

    RunQuery with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        var more = new LinkedHashMap<>(filters);
        more.put(name, value.toString());
        return new RunQuery(more);
    }

    RunQuery with(Verdict verdict) {
        return with("verdict", Ids.of(verdict));
    }

    RunQuery on(Days days) {
        return with("from", days.first()).with("to", days.last()).with("zone", days.zone());
    }

    /** Leaves out those that were cancelled while they waited. */
    RunQuery started() {
        return with("waitedAtLeast", 0);
    }

    RunSet counted(long runs) {
        return new RunSet(
                runs,
                filters.entrySet().stream()
                        .map(filter ->
                                filter.getKey() + "=" + URLEncoder.encode(filter.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&")));
    }
}
