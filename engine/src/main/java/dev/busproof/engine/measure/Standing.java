package dev.busproof.engine.measure;

/** How a reading stands to its limits. */
public enum Standing {
    WITHIN,
    OUTSIDE,
    /** A limit lies within its guard band. */
    STRADDLING,
    MISSING,
    /** It shows nothing, because the set-up was not shown to be right or no device was connected. */
    VOID
}
