package dev.busproof.catalog.tp1.physical;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;

/** The limits of KNX 3/2/2, Figure 7 on a zero. */
final class Mask {
    static final Erratum DRAWINGS = new Erratum(
            "tp1-mask-points",
            "The points A to F stand in Figure 6, a drawing that the catalog's copy of the text lacks. Only the table of Figure 7 is at hand.",
            "A is read just after the falling edge and B just before the rising one. The active time runs from 0.7 V below the reference to 0.5 V below it. C to D is the highest level after that, D to E the rest of the bit, and F its end. The reference is the level just before the bit. Check this against the drawing.");

    static final Erratum SIGNS = new Erratum(
            "tp1-sign-of-drops",
            "Figures 7 and 10 give the drop as a negative voltage, and Figures 13 and 14 as a positive one with other limits.",
            "A drop is given by its size. Each set of limits has its own cases.");

    static final Quantity ACTIVE_TIME = Quantity.demanded("active-time", "Active time", "µs")
            .atLeast("25")
            .atMost("70")
            .readAs(Feature.ACTIVE_TIME);

    static final Quantity EQUALISATION_TIME = Quantity.demanded("equalisation-time", "Time from D to E", "µs")
            .atLeast("50")
            .readAs(Feature.EQUALISATION_TIME);

    static final Quantity DROP_A = Quantity.demanded("drop-a", "Drop at A", "V")
            .atLeast("0.7")
            .atMost("10.5")
            .readAs(Feature.DROP_AT_START);

    static final Quantity DROP_B = Quantity.demanded("drop-b", "Drop at B", "V")
            .atLeast("0.5")
            .atMost("10.5")
            .readAs(Feature.DROP_AT_END);

    static final Quantity OVERSHOOT = Quantity.demanded("overshoot", "Peak from C to D", "V")
            .atLeast("0")
            .atMost("13")
            .readAs(Feature.OVERSHOOT);

    static final Quantity END = Quantity.demanded("end-level", "Level at F", "V")
            .atLeast("-0.35")
            .atMost("1.8")
            .readAs(Feature.LEVEL_AT_BIT_END);

    private Mask() {}
}
