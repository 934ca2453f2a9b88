package dev.busproof.protocol;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code measure} case read. Decimals travel as text, so that they keep their digits. A reading's limits stand in
 * the catalog, which both sides have in the same version.
 *
 * @param decisionRule the id of the engine's rule
 */
public record Readings(String decisionRule, List<Reading> readings, List<Exchange> dialogue) {
    /**
     * One for each quantity of the case. All but the first and the last are null where nothing was read.
     *
     * @param standing within, outside, straddling, missing or void
     */
    public record Reading(
            String quantity,
            @Nullable String value,
            @Nullable String uncertainty,
            @Nullable String entered,
            @Nullable String source,
            String standing) {}

    /** One command to an instrument, with its answer if one came. */
    public record Exchange(
            Instant at,
            String instrument,
            String sent,
            @Nullable String received) {}
}
