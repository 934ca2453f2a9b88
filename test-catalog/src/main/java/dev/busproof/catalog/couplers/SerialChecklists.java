package dev.busproof.catalog.couplers;

import static dev.busproof.catalog.couplers.CouplersSection.SERIAL_INTERFACE;
import static dev.busproof.catalog.couplers.SharedItems.GRADES;
import static dev.busproof.catalog.couplers.SharedItems.PHOTO;
import static dev.busproof.catalog.couplers.SharedItems.TAKES_A_REPORT;
import static dev.busproof.engine.inspect.Item.demanded;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;
import java.util.List;

/** What chapter 2 of 9/3 asks of a serial data interface and no instrument shows. */
final class SerialChecklists {
    private static final String PC_TYPE = "The interface is of the PC type";

    private SerialChecklists() {}

    static List<TestCase> all() {
        return List.of(
                pins(),
                SERIAL_INTERFACE
                        .clause("2.1.4", "The message format")
                        .purpose("The interface speaks EMI1 or EMI2.")
                        .checklist(demanded(
                                        "emi",
                                        "The documents say that the interface offers EMI1 or EMI2 of Chapter 3/6/3.")
                                .shownBy("The data sheet")),
                safety(),
                SERIAL_INTERFACE
                        .clause("2.3", "Climate and life of a data interface")
                        .purpose("The interface stands its climate for ten years." + TAKES_A_REPORT)
                        .errata(GRADES)
                        .checklist(
                                demanded("report", "A report shows that it passed the environmental tests of Part 4/1.")
                                        .shownBy("The environmental test report"),
                                SharedItems.TEMPERATURE_RANGE,
                                SharedItems.LIFETIME),
                emc(),
                SERIAL_INTERFACE
                        .clause("2.5", "Rail fit of a data interface")
                        .purpose("An interface for the data rail fits the rail.")
                        .errata(GRADES)
                        .checklist(SharedItems.DATA_RAIL, SharedItems.DIMENSIONS, SharedItems.SNAPS_ON),
                SharedItems.hazardReview(SERIAL_INTERFACE.clause("2.8", "Functional safety of a data interface")),
                connectors(),
                SERIAL_INTERFACE
                        .clause("2.10", "Restricted use is stated")
                        .purpose("An interface of the PC type says that it is only for SELV or PELV circuits.")
                        .checklist(
                                demanded("on-device", "The housing says that the PC side must be SELV or PELV.")
                                        .shownBy(PHOTO)
                                        .onlyIf(PC_TYPE),
                                demanded("in-documents", "The manufacturer's documents say so too.")
                                        .shownBy("The page that says so")
                                        .onlyIf(PC_TYPE)),
                SERIAL_INTERFACE
                        .clause("2.11", "Length of the cable to the PC")
                        .purpose("The cable to the PC is no longer than the kind of signalling allows.")
                        .checklist(demanded(
                                        "length",
                                        "Neither a supplied cable nor the instructions go beyond 15 m for RS-232, or 5 m for RS-562.")
                                .shownBy("The installation instructions")));
    }

    private static TestCase pins() {
        return SERIAL_INTERFACE
                .clause("2.1.1", "Pins of the serial connector and the PEI")
                .purpose("Each signal is on the pin that the text gives it.")
                .checklist(
                        demanded(
                                        "serial",
                                        "Towards the PC, the outputs are RxD on pin 2 and CTS on 8, the inputs TxD on 3, DTR on 4 and RTS on 7, and ground is on 5. Pins 1, 6 and 9 are unused.")
                                .shownBy("The circuit diagram")
                                .onlyIf("The interface is not of the modem type"),
                        demanded(
                                        "pei",
                                        "On the PEI, the inputs are RDI on pin 2 and CTS on 7, the outputs TDO on 4 and RTS on 9, ground is on 1 and 10, and 5 V on 5. Pins 3 and 8 are unused.")
                                .shownBy("The circuit diagram")
                                .onlyIf("A PEI leads to the RS-232 module"),
                        demanded("pei-type", "A resistor of 11 kΩ on pin 6 selects PEI type 16.")
                                .onlyIf("A PEI leads to the RS-232 module"));
    }

    private static TestCase safety() {
        return SERIAL_INTERFACE
                .clause("2.2", "Electrical safety of a data interface")
                .purpose("The interface keeps the bus apart from its other circuits." + TAKES_A_REPORT)
                .errata(new Erratum(
                        "couplers-2.2-modem-type",
                        "The table has rows for the general purpose and the PC type, and none for the modem type.",
                        "Every interface that is not of the PC type is held to the general purpose row."))
                .checklist(
                        demanded(
                                        "group",
                                        "A report shows that it meets Part 4/1 for one of the device groups 1 to 4, in its usage class.")
                                .shownBy("The safety report"),
                        demanded(
                                        "separation",
                                        "The separation of the bus is rated for at least 250 V, has 5.5 mm of clearance and 8 mm of creepage, and stands a 6 kV impulse and 4 kV AC. For the PC type the figures are 150 V, 1.5 mm, 2.5 mm, 2.5 kV and 1.8 kV.")
                                .shownBy("The safety report"));
    }

    private static TestCase emc() {
        return SERIAL_INTERFACE
                .clause("2.4.1", "EMC of a data interface")
                .purpose("Both sides of the interface stand interference." + TAKES_A_REPORT)
                .checklist(
                        demanded("bus-side", "A report shows that the connection to the bus meets Part 4/1, 2.3.")
                                .shownBy("The EMC report"),
                        demanded(
                                "pc-side",
                                "It shows that the connection to the PC, as a short signal line, meets EN 61000-4-4 and EN 61000-4-6."),
                        Item.ofSetUp(
                                "plugs",
                                "The cable in that test had a 9-pin sub-D plug at the interface, and a sub-D socket of 9 or 25 pins at the PC."),
                        Item.ofSetUp("length", "It was between 1.8 m and 2.5 m long."),
                        Item.ofSetUp("shield", "It had a single shield, joined to the earth of the PC."));
    }

    private static TestCase connectors() {
        return SERIAL_INTERFACE
                .clause("2.9", "Connectors of a data interface")
                .purpose("The interface has the connectors of Part 9/1 towards the PC and the bus.")
                .errata(GRADES)
                .checklist(
                        demanded("pc", "The PC connects by a connector of type 2.1.")
                                .shownBy(PHOTO),
                        demanded(
                                        "on-rail",
                                        "The bus connects by type 6.1 on the outer tracks of the rail, by a red and dark grey connector of type 5.1, or by both.")
                                .onlyIf(SharedItems.ON_DATA_RAIL),
                        demanded("off-rail", "The bus connects by a red and dark grey connector of type 5.1 alone.")
                                .onlyIf("The device connects to TP1, and is not made for the data rail"));
    }
}
