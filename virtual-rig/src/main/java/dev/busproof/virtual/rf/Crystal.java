package dev.busproof.virtual.rf;

import dev.busproof.virtual.Fault;
import java.util.function.Predicate;

/** The reference of an RF device, from which both its transmitter and its receiver take their frequency. */
final class Crystal {
    static final double ROOM = 25;

    private Crystal() {}

    /** An AT cut follows a cubic curve about room temperature. */
    static double ppm(double celsius, Predicate<Fault> seeded) {
        double warmer = celsius - ROOM;
        double initial = seeded.test(FrontEndFault.CRYSTAL_LOAD_TOO_SMALL) ? 31 : 4;
        double slope = seeded.test(FrontEndFault.CRYSTAL_CUT_DRIFTS) ? -1.4 : -0.35;
        double runaway = celsius < 0 && seeded.test(FrontEndFault.CRYSTAL_FOR_INDOORS) ? -0.1 * celsius * celsius : 0;
        return initial + slope * warmer + 1e-4 * Math.pow(warmer, 3) + runaway;
    }
}
