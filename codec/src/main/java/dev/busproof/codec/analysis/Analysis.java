package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a trace file holds, and what is wrong in it.
 *
 * @param findings in the order of their telegrams; of each kind, only as many as were asked for
 * @param counts of all findings
 */
public record Analysis(Reading reading, List<Finding> findings, Map<Finding.Kind, Long> counts) {
    public long findingCount() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** By the ids of the kinds. */
    public Map<String, Long> countsById() {
        var byId = new LinkedHashMap<String, Long>();
        counts.forEach((kind, count) -> byId.put(kind.id(), count));
        return byId;
    }
}
