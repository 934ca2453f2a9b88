package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** KNX 9/3, 3.6.3.2. */
final class ShortFrameCases {
    static final Erratum FRAMES = new Erratum(
            "couplers-usb-frames",
            "The reports are printed for EMI1 and with the addresses of one rig. Frames sent from 1041 are reported from AFFE, and the first request is one octet short.",
            "The frames are sent in each declared EMI type that can carry them, with the real addresses of the tester and the interface. Report and transfer headers, priority, addresses, hop count and content are judged. Under EMI2 and cEMI a confirmation may have the source 0.0.0. Without a monitor, a stray frame to another device goes unheard.");
    private static final Erratum DATA_LENGTH = new Erratum(
            "couplers-usb-data-length",
            "The report for a data length above 35 has 73 octets, and nothing else speaks of such a limit. The wrong EMI type is 2, which may be the active one, and which 3.4 only allows the interface to ignore.",
            "It is cut to 64 octets, and is wrong in announcing 61 octets of data with a body of 23. The wrong EMI type is EMI1, or under EMI1 it is EMI2, and the report must be ignored. A sound request in that type is sent too.");

    private static final Apdu PROPERTY_READ =
            Apdu.of(ApplicationService.PROPERTY_VALUE_READ, Octets.fromHex("01 01 10 01"));
    private static final Tpdu ADDRESS_READ = new Tpdu.Unnumbered(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_READ));

    private ShortFrameCases() {}

    static List<TestCase> all() {
        return List.of(
                clause("3.6.3.2.2", "Short frames from the line")
                        .purpose("Each short frame on the line reaches the host as one correct report.")
                        .steps(inEachType(ShortFrameCases::receive)),
                clause("3.6.3.2.3", "Short frames from the host")
                        .purpose("Each short frame from the host appears on the line and is confirmed.")
                        .steps(inEachType(ShortFrameCases::send)),
                clause("3.6.3.2.4", "Malformed short reports")
                        .purpose("A report with a wrong header brings nothing onto the line.")
                        .errata(DATA_LENGTH)
                        .waits(Duration.ofSeconds(9))
                        .steps(inEachType(ShortFrameCases::sendMalformed)));
    }

    private static Clause<UsbBench> clause(String number, String title) {
        return UsbBench.onLine(UsbBench.clause(number, title)).errata(FRAMES);
    }

    private static Consumer<UsbBench> inEachType(Consumer<Tunnel> steps) {
        return bench -> bench.declaredTypes().forEach(type -> steps.accept(Tunnel.prepare(bench, type)));
    }

    private static void receive(Tunnel tunnel) {
        UsbBench bench = tunnel.bench();
        IndividualAddress tester = bench.line().address();
        for (LinkFrame frame : List.of(
                LinkFrame.of(Priority.LOW, tester, GroupAddress.BROADCAST, ADDRESS_READ),
                LinkFrame.of(Priority.LOW, tester, new GroupAddress(0x17D0), switching(1)),
                LinkFrame.of(Priority.SYSTEM, tester, tunnel.device(), new Tpdu.Numbered(0, PROPERTY_READ)))) {
            bench.step("Send " + frame.tpdu() + " on the line, and receive it in " + tunnel.type());
            bench.skipHeard();
            bench.line().send(frame);
            tunnel.expectMessage(MessageCode.L_DATA_IND, frame);
            tunnel.expectOnce(frame);
        }
    }

    private static void send(Tunnel tunnel) {
        UsbBench bench = tunnel.bench();
        for (LinkFrame frame : List.of(
                fromHost(Priority.SYSTEM, GroupAddress.BROADCAST, ADDRESS_READ),
                fromHost(Priority.LOW, new GroupAddress(1), switching(0)),
                fromHost(Priority.SYSTEM, bench.line().address(), new Tpdu.Unnumbered(PROPERTY_READ)))) {
            bench.step("Send " + frame.tpdu() + " in " + tunnel.type()
                    + ", see it on the line, and receive the confirmation");
            tunnel.send(tunnel.request(frame));
            tunnel.expectOnLine(frame);
            tunnel.expectMessage(MessageCode.L_DATA_CON, frame.withSource(tunnel.device()));
            tunnel.expectOnce(frame);
        }
    }

    private static void sendMalformed(Tunnel tunnel) {
        LinkFrame frame = fromHost(Priority.LOW, new GroupAddress(1), switching(1));
        Octets sound = tunnel.request(frame).get(0);
        EmiType other = tunnel.type() == EmiType.EMI1 ? EmiType.EMI2 : EmiType.EMI1;
        BadReport.expectAllIgnored(
                tunnel,
                List.of(
                        BadReport.of("sequence number 0", sound.with(Reports.SEQUENCE_AND_TYPE, 0x03)),
                        BadReport.of(
                                "a start packet with sequence number 2", sound.with(Reports.SEQUENCE_AND_TYPE, 0x23)),
                        BadReport.of("packet type 7", sound.with(Reports.SEQUENCE_AND_TYPE, 0x17)),
                        BadReport.of(
                                "a data length of 61 with a body length of 23",
                                sound.with(Reports.DATA_LENGTH, 0x3D).with(Reports.BODY_LENGTH + 1, 0x17)),
                        BadReport.of("protocol version 0x12", sound.with(Reports.VERSION, 0x12)),
                        BadReport.of("header length 0x18", sound.with(Reports.HEADER_LENGTH, 0x18)),
                        BadReport.of("protocol 7", sound.with(Reports.PROTOCOL, 0x07)),
                        BadReport.of(
                                "another EMI type than the active one", sound.with(Reports.SELECTOR, other.number())),
                        BadReport.of(
                                "a request in " + other,
                                new Tunnel(tunnel.bench(), other, tunnel.device())
                                        .request(frame)
                                        .get(0)),
                        BadReport.of(
                                "manufacturer code 0xABCD",
                                sound.with(Reports.MANUFACTURER, 0xAB).with(Reports.MANUFACTURER + 1, 0xCD))),
                frame);
    }

    private static LinkFrame fromHost(Priority priority, KnxAddress destination, Tpdu tpdu) {
        return LinkFrame.of(priority, IndividualAddress.UNSET, destination, tpdu);
    }

    private static Tpdu switching(int value) {
        return new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, value, Octets.EMPTY));
    }
}
