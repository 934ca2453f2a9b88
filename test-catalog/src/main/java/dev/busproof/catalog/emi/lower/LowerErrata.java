package dev.busproof.catalog.emi.lower;

import dev.busproof.engine.cases.Erratum;

/** Where chapters 2 to 5 are wrong, unclear or lost. */
final class LowerErrata {
    static final Erratum REPEAT_FLAG = new Erratum(
            "emi-repeat-flag-reported",
            "Step 7 of 3.1 is about the repeat flag, and yet has a frame with the control field 90 reported as B0. 7.1 and 10.2.1 have it reported as 90.",
            "Both pass.");

    private LowerErrata() {}

    /** For tables that are blank in the copy from which the cases were written. */
    static Erratum rebuilt(String clause, int step, String lost, String vectors) {
        return new Erratum(
                "emi-rebuilt-" + clause + "-step-" + step,
                "In the copy at hand, step " + step + " of " + clause + " lacks " + lost + ".",
                "Rebuilt from the prose and the neighbouring tables: " + vectors);
    }
}
