package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Quantity;
import java.util.List;

/** The shape of the ones and zeros that a device sends (KNX 3/2/2, 1.1). */
final class MaskCases {
    private static final Erratum ONE_BIT_REFERENCE = new Erratum(
            "tp1-reference-of-a-one",
            "Figure 4, a drawing that the catalog's copy of the text lacks, shows from where the two voltages of a one count.",
            "They count from the level just before that bit, since the text lets the line decline after a zero.");

    private static final Quantity ONE_BIT = Quantity.demanded("one-bit-level", "Level during a one", "V")
            .atLeast("-2")
            .atMost("0.3")
            .readAs(Feature.ONE_BIT_EXCURSION);

    private static final Quantity DROP_IN_CHARACTER = Quantity.demanded("drop", "Drop within a character", "V")
            .atMost("10.5")
            .readAs(Feature.DROP_IN_CHARACTER);

    private static final Quantity PEAK_IN_CHARACTER = Quantity.demanded("peak", "Peak within a character", "V")
            .atMost("13")
            .readAs(Feature.PEAK_IN_CHARACTER);

    private static final Quantity DRIFT = Quantity.demanded("reference-drift", "Drift of the reference", "V")
            .atLeast("-1")
            .atMost("3")
            .readAs(Feature.REFERENCE_DRIFT);

    private MaskCases() {}

    static List<TestCase> all() {
        return List.of(
                ofFrame(
                        clause(
                                        "1.1.1-ripple",
                                        "Level during a one",
                                        "During a one, the line rises by at most 0.3 V and falls by at most 2 V.",
                                        "the highest and the lowest level of every one")
                                .errata(ONE_BIT_REFERENCE),
                        ONE_BIT),
                ofFrame(
                        clause(
                                        "1.1.2-active",
                                        "Active time of a zero",
                                        "The drop of a zero lasts 25 µs to 70 µs.",
                                        "the active time of every zero")
                                .errata(Mask.DRAWINGS),
                        Mask.ACTIVE_TIME),
                ofFrame(
                        clause(
                                        "1.1.2-equalise-time",
                                        "Time for equalisation",
                                        "A zero leaves at least 50 µs for equalisation.",
                                        "the rest of every zero after its drop")
                                .errata(Mask.DRAWINGS),
                        Mask.EQUALISATION_TIME),
                ofFrame(
                        clause(
                                        "1.1.2-drop-a",
                                        "Drop at the start of a zero",
                                        "At point A, the line is 0.7 V to 10.5 V below its reference.",
                                        "the level after the falling edge of every zero")
                                .errata(Mask.DRAWINGS, Mask.SIGNS),
                        Mask.DROP_A),
                ofFrame(
                        clause(
                                        "1.1.2-drop-b",
                                        "Drop at the end of the active time",
                                        "At point B, the line is 0.5 V to 10.5 V below its reference.",
                                        "the level before the rising edge of every zero")
                                .errata(Mask.DRAWINGS, Mask.SIGNS),
                        Mask.DROP_B),
                ofFrame(
                        clause(
                                        "1.1.2-overshoot",
                                        "Peak of the equalisation",
                                        "After the drop, the line peaks 0 V to 13 V above its reference.",
                                        "the highest level of every zero")
                                .errata(Mask.DRAWINGS),
                        Mask.OVERSHOOT),
                ofFrame(
                        clause(
                                        "1.1.2-end",
                                        "Level at the end of a zero",
                                        "A zero ends between 0.35 V below its reference and 1.8 V above it.",
                                        "the level at the end of every zero")
                                .errata(Mask.DRAWINGS),
                        Mask.END),
                ofFrame(
                        clause(
                                        "1.1.4-drop",
                                        "Drop within a character",
                                        "No zero goes more than 10.5 V below the level before its start bit.",
                                        "the lowest level of every zero")
                                .errata(Mask.SIGNS),
                        DROP_IN_CHARACTER),
                ofFrame(
                        clause(
                                "1.1.4-overshoot",
                                "Peak within a character",
                                "No zero goes more than 13 V above the level before its start bit.",
                                "the highest level of every zero"),
                        PEAK_IN_CHARACTER),
                ofFrame(
                        clause(
                                "1.1.4-reference",
                                "Drift of the reference within a character",
                                "The reference of each bit is at most 1 V below that of its start bit, and at most 3 V above it.",
                                "the level before every bit"),
                        DRIFT));
    }

    private static Clause<WireBench> clause(String clause, String title, String requirement, String measured) {
        return PhysicalSuite.onWire(Tp1Section.SIGNAL, clause, title)
                .purpose(LinkSection.method(
                        requirement,
                        "a read request makes the device send, and " + measured
                                + " of its frame is measured at its terminals."));
    }

    private static TestCase ofFrame(Clause<WireBench> clause, Quantity quantity) {
        return Scope.measuringLevels(clause, quantity.under(Scope.ALONE));
    }
}
