package dev.busproof.catalog.tp1;

import static dev.busproof.catalog.tp1.Tp1Section.ATTACHMENT;
import static dev.busproof.catalog.tp1.Tp1Section.LINK_PARAMETERS;
import static dev.busproof.catalog.tp1.Tp1Section.TOPOLOGY;
import static dev.busproof.engine.inspect.Item.demanded;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** What 3/2/2 asks of one device and no instrument shows. */
final class DeviceChecklists {
    private static final String DATA_SHEET = "The data sheet";
    private static final String INSULATION = "An insulation test report, or the circuit diagram";

    private static final Erratum NO_INSULATION_FIGURES = new Erratum(
            "tp1-separation-figures",
            "The text asks for galvanic separation and sets no test voltage.",
            "The checklist asks that the separation is shown, and holds it to no figure.");

    private DeviceChecklists() {}

    static List<TestCase> all() {
        return List.of(
                ATTACHMENT
                        .clause("1.2.2.3-declared", "Bus current in the product data")
                        .purpose("The manufacturer states how much current the device takes from the bus.")
                        .checklist(
                                demanded(
                                                "stated",
                                                "The product database entry gives the direct current that the device takes from the bus.")
                                        .shownBy("An extract of the product database entry"),
                                demanded(
                                        "worst-case",
                                        "The stated current covers the worst case: 20 V on the bus and the application at its highest consumption.")),
                ATTACHMENT
                        .clause("1.2.2.4", "Input impedance")
                        .purpose(
                                "The whole device has passed the impedance test. Its steps and limits stand in Part 8/2, which this catalog does not cover, so the case takes that test's report.")
                        .checklist(
                                demanded(
                                                "report",
                                                "A report shows that the device passed the input impedance test of Part 8/2.")
                                        .shownBy("The test report"),
                                demanded(
                                        "whole-device",
                                        "The report is for the complete device in this hardware version, and not for its receiver alone."),
                                demanded("pulses", "The test used pulses of 35 µs, repeated 9600 times a second.")),
                ATTACHMENT
                        .clause("1.2.3.2-datasheet", "Loss of either supply is documented")
                        .purpose(
                                "The data sheet of a remote powered device tells what it does when one of its two supplies is missing.")
                        .appliesIf(Tp1Declaration.REMOTE_POWERED)
                        .checklist(
                                demanded(
                                                "without-own-supply",
                                                "The data sheet tells what the device does without its own supply.")
                                        .shownBy(DATA_SHEET),
                                demanded(
                                        "without-bus",
                                        "The data sheet tells what the device does without bus voltage.")),
                ATTACHMENT
                        .clause("1.2.3.2-reset", "The way to reset is documented")
                        .purpose("The manufacturer of a remote powered device says how it is reset.")
                        .appliesIf(Tp1Declaration.REMOTE_POWERED)
                        .checklist(demanded("defined", "The manufacturer's documents say how the device is reset.")
                                .shownBy("The page that says so")),
                TOPOLOGY.clause("1.3.2-isolation", "A bridge separates its segments")
                        .purpose("No conducting path joins the two segments of a bridge.")
                        .appliesIf(Tp1Declaration.BRIDGE)
                        .errata(NO_INSULATION_FIGURES)
                        .checklist(demanded("separated", "The bridge keeps its two segments galvanically apart.")
                                .shownBy(INSULATION)),
                TOPOLOGY.clause("1.3.3-isolation", "A router separates its lines")
                        .purpose("No conducting path joins the two lines of a line or backbone coupler.")
                        .appliesIf(CouplersDeclaration.TP1_COUPLER)
                        .errata(NO_INSULATION_FIGURES)
                        .checklist(demanded("separated", "The router keeps its two lines galvanically apart.")
                                .shownBy(INSULATION)),
                TOPOLOGY.clause("1.3.4", "A gateway meets national rules")
                        .purpose(
                                "The connection of a gateway to the other network meets the rules of the countries that it is meant for.")
                        .appliesIf(Tp1Declaration.GATEWAY)
                        .checklist(
                                demanded(
                                        "named",
                                        "The national rules that govern the connection to the other network are named."),
                                demanded("met", "The connection meets those rules.")
                                        .shownBy("The declaration of conformity, or the approval")),
                LINK_PARAMETERS
                        .clause("2.7", "Parameters of the data link layer")
                        .purpose("The link layer of the device has each parameter that it needs.")
                        .errata(
                                new Erratum(
                                        "tp1-link-parameters",
                                        "The clause lists seven parameters as required, gives no values, and does not say what holds for a device without group communication or polling.",
                                        "The manufacturer's documents show each parameter. One that serves a function which the device lacks does not apply."))
                        .checklist(
                                demanded("address", "The device holds an individual address.")
                                        .shownBy("The manufacturer's description of the link layer"),
                                demanded("address-table", "It holds a table of its group addresses.")
                                        .onlyIf("The device has group addresses of its own"),
                                demanded(
                                        "nak-retry",
                                        "The number of repeats after a NAK or a missing acknowledgement is defined (nak_retry)."),
                                demanded("busy-retry", "The number of repeats after BUSY is defined (busy_retry)."),
                                demanded("polling", "It holds a poll group address and a response slot number.")
                                        .onlyIf("The device answers polls"),
                                demanded(
                                        "mode",
                                        "It is defined whether the link layer works in normal or in bus monitor mode.")));
    }
}
