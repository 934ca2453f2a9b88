package dev.busproof.catalog.couplers;

import static dev.busproof.engine.inspect.Item.demanded;
import static dev.busproof.engine.inspect.Item.recommended;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;

/** What 9/3 asks of data interfaces and couplers alike. */
final class SharedItems {
    static final String PHOTO = "A photo of the sample";
    static final String ON_DATA_RAIL = "The device is made for the data rail";
    static final String TAKES_A_REPORT =
            " The steps stand in Part 4/1, which this catalog does not cover, so the case takes a report.";

    static final Erratum GRADES = new Erratum(
            "couplers-grades",
            "The tables grade each requirement M, O or F, and add S for a standardised solution. Chapter 1 explains the letters, but names no verdicts.",
            "M binds. O binds a device that has the feature, and otherwise does not apply. F is a recommendation: the answer is recorded and causes no fail.");

    static final Item TEMPERATURE_RANGE =
            recommended("temperature", "It is rated for class 3k5, from -5 °C to +45 °C.");
    static final Item LIFETIME = demanded("lifetime", "Its life, worked out as Part 4/1 says, is at least 10 years.")
            .shownBy("The calculation or test of its life");
    static final Item DATA_RAIL = recommended("data-rail", "It connects to the bus by the data rail.");
    static final Item DIMENSIONS = demanded("dimensions", "Its dimensions follow DIN 43880.")
            .shownBy("The dimensioned drawing")
            .onlyIf(ON_DATA_RAIL);
    static final Item SNAPS_ON = demanded(
                    "snaps-on", "It snaps onto the DIN rail that Part 9/1 gives for connector type 6.1.")
            .onlyIf(ON_DATA_RAIL);

    private SharedItems() {}

    static TestCase hazardReview(Clause<Bench> clause) {
        return clause.purpose("Installed and kept as it should be, the product causes no hazard.")
                .checklist(
                        demanded("normal", "The manufacturer's review finds no hazard in normal operation.")
                                .shownBy("The hazard review"),
                        demanded(
                                "abnormal",
                                "It names the abnormal conditions that can be foreseen, and finds no hazard in any of them."));
    }
}
