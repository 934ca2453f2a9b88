package dev.busproof.catalog.couplers;

import static dev.busproof.catalog.couplers.CouplersSection.COUPLER;
import static dev.busproof.catalog.couplers.CouplersSection.COUPLER_MANAGEMENT;
import static dev.busproof.catalog.couplers.CouplersSection.MEDIA_COUPLER;
import static dev.busproof.catalog.couplers.SharedItems.GRADES;
import static dev.busproof.catalog.couplers.SharedItems.PHOTO;
import static dev.busproof.catalog.couplers.SharedItems.TAKES_A_REPORT;
import static dev.busproof.engine.inspect.Item.demanded;
import static dev.busproof.engine.inspect.Item.recommended;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;
import java.util.List;

/** What chapters 4 and 6 of 9/3 ask of a coupler and no telegram shows. */
final class CouplerChecklists {
    private CouplerChecklists() {}

    static List<TestCase> all() {
        return List.of(
                communication(),
                safety(),
                environment(),
                emc(),
                indicators(),
                supply(),
                loadStates(),
                properties(),
                SharedItems.hazardReview(COUPLER_MANAGEMENT.clause("4.7.5.10", "Functional safety of a coupler")),
                connectors(),
                marking(),
                mediaCoupler());
    }

    private static TestCase communication() {
        return COUPLER.clause("4.1", "Routing and resources are declared")
                .purpose(
                        "The manufacturer declares that the coupler routes by Chapter 3/3/3 and has the resources of Chapter 3/5/1. This catalog covers neither chapter.")
                .checklist(
                        demanded("network-layer", "The manufacturer declares that routing follows Chapter 3/3/3.")
                                .shownBy("The manufacturer's declaration"),
                        demanded(
                                "resources",
                                "The declaration lists the coupler resources of Chapter 3/5/1 that the device has, and no mandatory one is missing."));
    }

    private static TestCase safety() {
        return COUPLER.clause("4.2", "Electrical safety of a coupler")
                .purpose("The coupler is a SELV device of group 2, with enough distance around its bus contacts."
                        + TAKES_A_REPORT)
                .errata(
                        GRADES,
                        new Erratum(
                                "couplers-4.2-subject",
                                "The first row puts its demand on the line, in a table about the coupler.",
                                "It is read as a demand on the coupler."))
                .checklist(
                        demanded("group-2", "A report shows that it meets Part 4/1, 3.5 for devices of group 2.")
                                .shownBy("The safety report"),
                        demanded("selv", "It is rated as SELV at a nominal 24 V DC, for 21 V to 32 V."),
                        recommended("insulation-voltage", "Its rated insulation voltage is at least 250 V."),
                        demanded(
                                "creepage",
                                "When mated, its bus contacts have a creepage distance of at least 3 mm to the outer surface (usage class B, basic insulation)."),
                        demanded(
                                "clearance",
                                "When mated, its bus contacts have a clearance of at least 3 mm to the outer surface (usage class B, basic insulation)."));
    }

    private static TestCase environment() {
        return COUPLER.clause("4.3", "Climate and life of a coupler")
                .purpose("The coupler stands its climate for ten years." + TAKES_A_REPORT)
                .errata(GRADES)
                .checklist(
                        demanded("report", "A report shows that it passed the environmental tests of Part 4/1, 2.1.2.")
                                .shownBy("The environmental test report"),
                        SharedItems.TEMPERATURE_RANGE,
                        SharedItems.LIFETIME);
    }

    private static TestCase emc() {
        return COUPLER.clause("4.4", "EMC of a coupler")
                .purpose("The coupler meets the rules for electromagnetic compatibility." + TAKES_A_REPORT)
                .checklist(
                        demanded("report", "A report shows that it meets Part 4/1, 2.3.")
                                .shownBy("The EMC report"),
                        Item.ofSetUp("same-hardware", "The report is for this hardware version."));
    }

    private static TestCase indicators() {
        return COUPLER.clause("4.5", "LEDs for traffic and health")
                .purpose("Two yellow LEDs tell on which side the coupler receives, and a green one that it works.")
                .checklist(
                        demanded("main-line", "A yellow LED shows telegrams that arrive on the main line.")
                                .shownBy("A photo or film with traffic on the main line"),
                        demanded("sub-line", "A second yellow LED shows telegrams that arrive on the sub line.")
                                .shownBy("A photo or film with traffic on the sub line"),
                        demanded("health", "A green LED shows that the coupler works."));
    }

    private static TestCase supply() {
        return COUPLER.clause("4.6", "The coupler is fed by its sub line")
                .purpose("The coupler takes its supply from the sub line and from nowhere else.")
                .errata(
                        new Erratum(
                                "couplers-supply-side",
                                "4.6 has the coupler fed by the sub line alone, while 4.7.5.4 has it report on the main line that the sub line has lost power.",
                                "4.6 is judged as printed. A coupler that is built for 4.7.5.4 fails it, and the reviewer decides on a waiver."))
                .checklist(
                        demanded(
                                        "design",
                                        "The circuit takes the coupler's supply from the sub line, and neither from the main line nor from a supply of its own.")
                                .shownBy("The circuit or block diagram"),
                        demanded("sample", "The sample starts with voltage on the sub line alone."));
    }

    private static TestCase loadStates() {
        return COUPLER_MANAGEMENT
                .clause("4.7.5.7", "Load states of the filter table")
                .purpose(
                        "The filter table has passed the tests of load state machines. Their steps stand in Volume 8, Supplement G, which this catalog does not cover, so the case takes their record.")
                .checklist(
                        demanded(
                                        "passed",
                                        "A record shows that the coupler passed the tests of Supplement G with this firmware.")
                                .shownBy("The test record"),
                        Item.ofSetUp(
                                "routing-table",
                                "Those tests changed the load state of the routing table where the supplement uses the association table."));
    }

    private static TestCase properties() {
        return COUPLER_MANAGEMENT
                .clause("4.7.5.9", "Properties of the interface objects")
                .purpose(
                        "The properties, those for LTE among them, are as the profile has them. The list stands in Volume 6, which this catalog does not cover.")
                .checklist(
                        demanded(
                                        "mandatory",
                                        "Each property that Volume 6 makes mandatory for the profile is there and reads right.")
                                .shownBy("The listing of the properties, as from the Device Editor"),
                        demanded("optional", "Each optional property that the device has reads right.")
                                .onlyIf("The device has optional properties"),
                        demanded("writable", "Each property that can be written takes a new value and acts on it."));
    }

    private static TestCase connectors() {
        return COUPLER_MANAGEMENT
                .clause("4.7.5.11", "Connectors and rail fit of a coupler")
                .purpose(
                        "A coupler for the data rail fits the rail, and connects its two lines in one of the two permitted ways.")
                .errata(
                        GRADES,
                        new Erratum(
                                "couplers-4.7.5.11-alternatives",
                                "Row 3 begins a choice and breaks off; a row without a number follows.",
                                "The row without a number is the second way of row 3."))
                .checklist(
                        SharedItems.DATA_RAIL,
                        SharedItems.DIMENSIONS,
                        SharedItems.SNAPS_ON,
                        demanded(
                                        "connectors",
                                        "The main line has a red and dark grey connector of type 5.1. The sub line has another, or type 6.1 on the outer tracks of the rail.")
                                .shownBy(PHOTO)
                                .onlyIf(SharedItems.ON_DATA_RAIL),
                        demanded("marked", "It is plain from their marks which connector is for which line.")
                                .onlyIf("Both lines have a connector of type 5.1"));
    }

    private static TestCase marking() {
        String labelled = "The manufacturer claims this option, or the standardised solution";
        return COUPLER_MANAGEMENT
                .clause("4.7.5.12", "The LEDs are labelled")
                .purpose("Both the housing and the data sheet tell what each LED means.")
                .errata(GRADES)
                .checklist(
                        demanded("on-device", "The housing tells what each LED means.")
                                .shownBy(PHOTO)
                                .onlyIf(labelled),
                        demanded("in-data-sheet", "The data sheet tells what each LED means.")
                                .shownBy("The data sheet")
                                .onlyIf(labelled));
    }

    private static TestCase mediaCoupler() {
        return MEDIA_COUPLER
                .clause("6.1", "One filter table for both media")
                .purpose(
                        "A media coupler has the two lowest layers once for each medium, and one filter table for both.")
                .checklist(
                        demanded("physical", "It has a physical layer for TP1 and one for PL110.")
                                .shownBy("The block diagram"),
                        demanded("link", "It has a data link layer for each medium."),
                        demanded("table", "Both link layers use the same filter table."));
    }
}
