package dev.busproof.orchestrator.database;

import org.jspecify.annotations.Nullable;

/**
 * The labs whose records a caller may see. Every query on a caller's behalf starts from {@link #where}.
 *
 * @param lab the one lab, or null for all
 */
public record LabScope(@Nullable String lab) {
    /** @param labProperty the path in the query that holds a record's lab */
    public Where where(String labProperty) {
        return new Where().andIfGiven(labProperty + " = ?", lab);
    }
}
