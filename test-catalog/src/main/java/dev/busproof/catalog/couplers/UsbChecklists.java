package dev.busproof.catalog.couplers;

import static dev.busproof.catalog.couplers.CouplersSection.USB_INTERFACE;
import static dev.busproof.engine.inspect.Item.demanded;

import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;
import java.util.List;

/** The tests of 9/3, 3.6 whose steps stand elsewhere. Each takes the record of that test. */
final class UsbChecklists {
    private static final String RECORD = "The test record";
    private static final String UNCERTIFIED = "The interface is not built on a certified bus access unit";
    private static final String ON_TRANSCEIVER = UNCERTIFIED + ", but on a certified transceiver";

    private UsbChecklists() {}

    static List<TestCase> all() {
        return List.of(
                USB_INTERFACE
                        .clause("3.6.2", "The USB side")
                        .purpose(
                                "The USB Command Verifier of the USB Implementers Forum finds the interface compliant, up to its HID class and report id.")
                        .checklist(
                                demanded("usb", "The USB Command Verifier passes the interface as a USB device.")
                                        .shownBy("The verifier's log"),
                                demanded(
                                                "hid",
                                                "It passes the interface as a device of the HID class, with its report id.")
                                        .shownBy("The verifier's log")),
                USB_INTERFACE
                        .clause("3.6.5", "The EMI server")
                        .purpose(
                                "The EMI server has passed its tests. Their steps stand in Chapter 8/6/3, so the case takes their record.")
                        .checklist(
                                demanded(
                                                "passed",
                                                "A record shows that the interface passed the tests of Chapter 8/6/3 with this firmware.")
                                        .shownBy(RECORD),
                                Item.ofSetUp(
                                        "each-format", "The record covers each EMI format that the interface offers.")),
                busAccess(),
                localManagement(),
                USB_INTERFACE
                        .clause("3.6.8", "EMC of a USB interface")
                        .purpose("The bus side of the interface stands interference while it is at work."
                                + SharedItems.TAKES_A_REPORT)
                        .checklist(
                                demanded("report", "A report shows that the connection to the bus meets Part 4/1, 2.3.")
                                        .shownBy("The EMC report"),
                                Item.ofSetUp(
                                        "download",
                                        "During those tests, a bus device was loaded through the interface.")));
    }

    private static TestCase busAccess() {
        return USB_INTERFACE
                .clause("3.6.6", "Bus access")
                .purpose(
                        "Whatever part of the bus access is not certified already has been tested. The steps stand in Volume 8, which this catalog does not cover, so the case takes their record.")
                .checklist(
                        Item.ofSetUp("basis", "The documents say which parts of the bus access are certified already.")
                                .shownBy("Their certificates, or the manufacturer's statement"),
                        demanded("uncertified", "All other parts passed the system tests of Volume 8.")
                                .shownBy(RECORD)
                                .onlyIf(UNCERTIFIED),
                        demanded(
                                        "link-layer",
                                        "The link layer passed: all of it with a simple transceiver, its data part with one that handles frames itself.")
                                .onlyIf(ON_TRANSCEIVER),
                        demanded("monitor", "The bus monitor mode passed.").onlyIf(ON_TRANSCEIVER),
                        demanded("transport", "The transport layer passed, in the style of the device descriptor.")
                                .onlyIf(ON_TRANSCEIVER + ", and has a transport layer"),
                        demanded(
                                        "management",
                                        "Device management passed, as far as the device descriptor calls for it.")
                                .onlyIf(ON_TRANSCEIVER));
    }

    private static TestCase localManagement() {
        String own = "Local management does not come from a certified bus access unit, and the interface offers ";
        return USB_INTERFACE
                .clause("3.6.7", "Local device management")
                .purpose(
                        "The interface can be managed through each EMI format that it offers. The procedures stand in Chapter 3/5/2, which this catalog does not cover, so the case takes their record.")
                .errata(new Erratum(
                        "couplers-3.6.7-footnotes",
                        "The two procedures that write the domain address carry the marks of footnotes 1 and 2, which are about other things.",
                        "Like those that read it, they apply only to powerline."))
                .checklist(
                        demanded(
                                        "emi1",
                                        "These passed over EMI1: connect, disconnect, restart; read and write of the individual address and, on powerline, of the domain address; the switch of programming mode; write, verify and read of memory.")
                                .shownBy(RECORD)
                                .onlyIf(own + "EMI1"),
                        demanded(
                                        "emi2",
                                        "These passed over EMI2: all that EMI1 calls for; authorize and set key; verify of the PEI type; write, verify, read and scan of interface objects; write, verify and read of the load and of the run state machine.")
                                .shownBy(RECORD)
                                .onlyIf(own + "EMI2"),
                        demanded(
                                        "cemi",
                                        "Each supported property of Volume 6, 8.2.3.4 was read over cEMI, and written where it can be.")
                                .shownBy(RECORD)
                                .onlyIf(own + "cEMI"));
    }
}
