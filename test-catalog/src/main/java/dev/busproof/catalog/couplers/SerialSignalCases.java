package dev.busproof.catalog.couplers;

import static dev.busproof.catalog.couplers.CouplersSection.SERIAL_INTERFACE;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Quantity;
import java.util.List;

/** The figures that 9/3 sets for the PC side of a serial data interface. No rig reads them yet. */
final class SerialSignalCases {
    private static final Quantity BAUD_RATE = Quantity.demanded(
                    "baud-rate", "Highest nominal rate at which it works", "")
            .atLeast("9600")
            .under(new Condition("Counted in", "symbols a second", ""));
    private static final Quantity DTR_DELAY = Quantity.demanded(
                    "dtr-delay", "Time from DTR going positive to its first signal", "ms")
            .atLeast("100")
            .under(new Condition("PC", "sends its first request 100 ms after DTR", ""));

    private static final Erratum TIMING = new Erratum(
            "couplers-serial-timing",
            "The text sets 9.6 kBd as the least rate and gives no tolerance. It does not say which side must keep the 100 ms after DTR.",
            "The nominal rate is judged, as a count. The PC keeps the 100 ms, and the interface must not send within them.");
    private static final Erratum ONLY_THE_EXCEPTIONS = new Erratum(
            "couplers-serial-base-standards",
            "The clause calls for V.28 or EIA/TIA-562, and prints only where KNX departs from them.",
            "Only the printed figures are judged; this catalog covers neither standard. Whether the interface notices that the PC is gone is the test of 2.7.1.");

    private SerialSignalCases() {}

    static List<TestCase> all() {
        return List.of(rs232(), rs562());
    }

    private static TestCase rs232() {
        return SERIAL_INTERFACE
                .clause("2.1.2", "Levels and timing of RS-232")
                .purpose(
                        "Fed with the least levels of a PC, the interface gives at least 3 V of either sign. Its inputs do not load the PC too much, it reaches 9600 Bd, and it waits after DTR.")
                .appliesIf(CouplersDeclaration.RS232)
                .errata(
                        TIMING,
                        ONLY_THE_EXCEPTIONS,
                        new Erratum(
                                "couplers-rs232-points",
                                "The text gives ranges for the input resistance and no points within them. Its load of 3000 Ω is named for the PC's output only.",
                                "The resistance is read at 5 V, 9 V and 15 V, and the lowest of all inputs and both signs counts. The outputs are read into 3000 Ω."))
                .measures(
                        output("output-positive", "Positive output level").atLeast("3"),
                        output("output-negative", "Negative output level").atMost("-3"),
                        resistanceAt("5").atLeast("2500"),
                        resistanceAt("9").atLeast("2500"),
                        resistanceAt("15").atLeast("150"),
                        BAUD_RATE,
                        DTR_DELAY)
                .withoutRig();
    }

    private static TestCase rs562() {
        return SERIAL_INTERFACE
                .clause("2.1.3", "Timing of RS-562")
                .purpose(
                        "The interface reaches 9600 Bd, and waits after DTR. Its levels stand in EIA/TIA-562, which this catalog does not cover.")
                .appliesIf(CouplersDeclaration.RS562)
                .errata(TIMING, ONLY_THE_EXCEPTIONS)
                .measures(BAUD_RATE, DTR_DELAY)
                .withoutRig();
    }

    private static Quantity output(String id, String title) {
        return Quantity.demanded(id, title, "V")
                .under(new Condition("Levels from the PC", "±5", "V"), new Condition("Load", "3000", "Ω"));
    }

    private static Quantity resistanceAt(String volts) {
        return Quantity.demanded("resistance-" + volts + "v", "Lowest input resistance at " + volts + " V", "Ω")
                .under(new Condition("Input voltage", "±" + volts, "V"));
    }
}
