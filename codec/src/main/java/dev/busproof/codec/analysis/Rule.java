package dev.busproof.codec.analysis;

/**
 * Watches a trace and reports to {@link Findings}. A false finding is worse than a missed one, so a rule reports only
 * what the trace shows: that something is missing takes proof that the trace would have held it.
 */
interface Rule {
    void see(Observed telegram);

    /** The trace has ended. */
    default void end() {}
}
