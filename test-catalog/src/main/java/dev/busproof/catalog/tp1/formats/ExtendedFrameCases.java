package dev.busproof.catalog.tp1.formats;

import static dev.busproof.catalog.tp1.link.LinkSection.FORMATS;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.ServiceDeclaration;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The extended frame (KNX 3/2/2, 2.2.5). */
final class ExtendedFrameCases {
    private static final int STANDARD_FLAG = 0x80;
    private static final int EXTENDED_CONTROL = 1;
    private static final int SOURCE = 2;
    private static final int DESTINATION = 4;
    private static final int LENGTH = 6;
    private static final int TPDU = 7;
    /** The characters of a frame with length 0. */
    private static final int SHORTEST = 9;

    private static final int FIRST_LONG = LinkFrame.STANDARD_LENGTH + 1;
    private static final List<Integer> LTE_FORMATS = List.of(4, 5, 6, 7);

    private ExtendedFrameCases() {}

    static List<TestCase> all() {
        return List.of(longMessages(), shortMessages(), layout(), extendedControl(), source(), destination(), length());
    }

    /** A case in which the host asks for frames, and an ordinary monitor shows them. */
    static Clause<MonitorBench> forHost(String clause, String title) {
        return extended(clause, title).appliesIf(LinkDeclaration.HOST_LINK).needs(Equipment.LOCAL_LINK);
    }

    private static Clause<MonitorBench> extended(String clause, String title) {
        return FORMATS.monitored(clause, title)
                .appliesIf(LinkDeclaration.EXTENDED_FRAMES)
                .needs(Equipment.EXTENDED_FRAMES);
    }

    private static TestCase longMessages() {
        return forHost("2.2.5.1-long", "Long messages and LTE take extended frames")
                .purpose(method(
                        "What is too long for a standard frame, or has an LTE address, is sent in an extended one.",
                        "the host asks for length 16, for the greatest that is declared, and for a short LTE frame."))
                .dependsOn(ServiceDeclaration.SENDS_LTE)
                .parameters(Strangers.GROUP)
                .steps(bench -> {
                    bench.beginAsHost();
                    for (int length : longLengths(bench)) {
                        bench.step("Ask for length " + length + ", and see all of it in an extended frame");
                        expectExtended(bench, toTester(bench, length));
                    }
                    if (bench.declared(ServiceDeclaration.SENDS_LTE)) {
                        bench.step("Ask for a short LTE frame, and see it extended");
                        expectExtended(bench, toGroup(bench, LTE_FORMATS.get(0), 8));
                    }
                });
    }

    private static void expectExtended(MonitorBench bench, LinkFrame frame) {
        Sample sample = Sample.requested(bench, frame);
        sample.expectBits("frame type", 0, STANDARD_FLAG, 0);
        sample.expect("data", TPDU, frame.tpdu().encode());
    }

    private static TestCase shortMessages() {
        return forHost("2.2.5.1-short", "Short messages take standard frames")
                .purpose(
                        method(
                                "An extended frame is not used where a standard one would do.",
                                "the device's own replies are looked at, and the host asks for standard frames up to the greatest length."))
                .errata(FormatErrata.STANDARD_LENGTH)
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("See that both replies are standard frames");
                    replies.both().forEach(sample -> sample.expectKept(Tp1Rule.SHORT_IS_STANDARD));

                    bench.beginAsHost();
                    for (int length : List.of(LinkFrame.STANDARD_LENGTH - 1, LinkFrame.STANDARD_LENGTH)) {
                        bench.step("Ask for length " + length + ", and see a standard frame of that length");
                        Sample sample = Sample.requested(bench, toTester(bench, length));
                        sample.expectKept(Tp1Rule.SHORT_IS_STANDARD);
                        sample.expectBits("length", StandardFrameCases.ROUTING, StandardFrameCases.LENGTH, length);
                    }
                });
    }

    private static TestCase layout() {
        return forHost("2.2.5.1-layout", "Layout of an extended frame")
                .purpose(
                        method(
                                "Each field of an extended frame has its place.",
                                "the host asks for a frame to the tester and one to a group, and a monitor shows their characters."))
                .errata(FormatErrata.FIGURES, FormatErrata.EXTENDED_SOURCE)
                .parameters(Strangers.GROUP)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for a frame to the tester, and compare it field by field");
                    expectLayout(bench, toTester(bench, FIRST_LONG));
                    bench.step("Ask for a frame to a group, and compare it field by field");
                    expectLayout(bench, toGroup(bench, 0, FIRST_LONG));
                });
    }

    private static void expectLayout(MonitorBench bench, LinkFrame frame) {
        Sample sample = Sample.requested(bench, frame);
        sample.expectKept(Tp1Rule.CONTROL_FIELD);
        sample.expectBits("frame type", 0, STANDARD_FLAG, 0);
        sample.expect("extended control", EXTENDED_CONTROL, extendedControlOf(frame));
        sample.expect("source", SOURCE, bench.deviceAddress());
        sample.expect("destination", DESTINATION, frame.destination());
        sample.expectBits("length", LENGTH, 0xFF, FIRST_LONG);
        sample.expect("data", TPDU, frame.tpdu().encode());
        sample.expectSize(SHORTEST + FIRST_LONG);
        sample.expectKept(Tp1Rule.CHECK_OCTET);
    }

    private static TestCase extendedControl() {
        return forHost("2.2.5.3", "The extended control field has defined codes")
                .purpose(method(
                        "It holds the address type, the hop count, and the format 0 or one of LTE.",
                        "the host asks for both address types, for two hop counts, and for each LTE format."))
                .errata(FormatErrata.TYPE_FLAG)
                .dependsOn(ServiceDeclaration.SENDS_LTE)
                .parameters(Strangers.GROUP)
                .steps(bench -> {
                    bench.beginAsHost();
                    int length = longLengths(bench).get(longLengths(bench).size() - 1);
                    expectExtendedControl(bench, toTester(bench, length));
                    expectExtendedControl(bench, toGroup(bench, 0, length).withHopCount(5));
                    if (bench.declared(ServiceDeclaration.SENDS_LTE)) {
                        LTE_FORMATS.forEach(format -> expectExtendedControl(bench, toGroup(bench, format, 8)));
                    }
                });
    }

    private static void expectExtendedControl(MonitorBench bench, LinkFrame frame) {
        bench.step("Ask for a frame whose extended control field is " + extendedControlOf(frame) + ", and see that");
        Sample sample = Sample.requested(bench, frame);
        sample.expect("extended control", EXTENDED_CONTROL, extendedControlOf(frame));
        sample.expectKept(Tp1Rule.EXTENDED_CONTROL);
    }

    private static TestCase source() {
        return forHost("2.2.5.4", "The source of an extended frame is the sender's address")
                .purpose(method(
                        "An extended frame carries the individual address of its sender, high octet first.",
                        "the host asks for one, and leaves the source to the device."))
                .errata(FormatErrata.EXTENDED_SOURCE)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for an extended frame, and compare its source with the device's address");
                    Sample.requested(bench, toTester(bench, FIRST_LONG))
                            .expect("source", SOURCE, bench.deviceAddress());
                });
    }

    private static TestCase destination() {
        return extended("2.2.5.5", "The format decides what the destination means")
                .purpose(
                        method(
                                "With format 0 a destination is an ordinary address, and with any other it is not.",
                                "long frames of format 0 go to the device's address and group. A read request with the group's number then comes in each LTE format, and must not be served as one to the group."))
                .steps(bench -> {
                    bench.begin();
                    Replies.toGroup(bench);
                    for (KnxAddress own :
                            List.<KnxAddress>of(bench.deviceAddress(), bench.declared(LinkDeclaration.GROUP))) {
                        bench.step("Send format 0 to " + own + ", and receive ACK");
                        LinkFrame frame =
                                LinkFrame.of(Priority.LOW, bench.testerAddress(), own, bench.filler(FIRST_LONG));
                        bench.check(bench.send(frame).acknowledgement(true));
                    }
                    LTE_FORMATS.forEach(format -> expectNotServed(bench, format));
                    bench.step("See that the device still answers");
                    bench.confirmAlive();
                });
    }

    private static void expectNotServed(MonitorBench bench, int format) {
        bench.step("Send the read request in format " + format + ", and receive no response of the group");
        LinkFrame read = bench.groupRead();
        bench.send(new LinkFrame(
                true, read.priority(), read.source(), read.destination(), read.hopCount(), format, read.tpdu()));
        Optional<WireLog.Seen> response = bench.settle().stream()
                .filter(seen -> seen.ifIs(Tp1Data.class)
                        .map(Tp1Data::frame)
                        .filter(sent -> sent.format() == 0
                                && sent.source().equals(bench.deviceAddress())
                                && sent.destination().equals(read.destination()))
                        .filter(sent -> sent.tpdu()
                                .payload()
                                .filter(apdu -> apdu.is(ApplicationService.GROUP_VALUE_RESPONSE))
                                .isPresent())
                        .isPresent())
                .findFirst();
        bench.check(response.map(seen -> seen.received()
                        .check("Group response", "none", seen.characters().toString(), false))
                .orElseGet(() -> new Check("Group response", "none", "none", true, bench.lastSentNumber(), null)));
    }

    private static TestCase length() {
        return forHost("2.2.5.6", "The length of an extended frame fits its data")
                .purpose(
                        method(
                                "The length counts the characters behind the TPCI octet, and is at most 254.",
                                "the host asks for length 16 and for the greatest that is declared. 2.4.1-too-long asks for 255."))
                .steps(bench -> {
                    bench.beginAsHost();
                    for (int length : longLengths(bench)) {
                        bench.step("Ask for length " + length + ", and count the characters");
                        Sample sample = Sample.requested(bench, toTester(bench, length));
                        sample.expectKept(Tp1Rule.EXTENDED_LENGTH);
                        sample.expectBits("length", LENGTH, 0xFF, length);
                    }
                });
    }

    private static List<Integer> longLengths(MonitorBench bench) {
        return Stream.of(FIRST_LONG, Math.max(FIRST_LONG, bench.declared(LinkDeclaration.LONGEST_FRAME)))
                .distinct()
                .toList();
    }

    private static LinkFrame toTester(MonitorBench bench, int length) {
        return bench.toTester(Priority.LOW, bench.filler(length));
    }

    private static LinkFrame toGroup(MonitorBench bench, int format, int length) {
        return new LinkFrame(
                true,
                Priority.LOW,
                bench.deviceAddress(),
                bench.parameter(Strangers.GROUP),
                6,
                format,
                bench.filler(length));
    }

    private static Octets extendedControlOf(LinkFrame frame) {
        return Octets.of(frame.routingBits() | frame.format());
    }
}
