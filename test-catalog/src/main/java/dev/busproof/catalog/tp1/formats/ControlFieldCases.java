package dev.busproof.catalog.tp1.formats;

import static dev.busproof.catalog.tp1.link.LinkSection.FORMATS;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.tp1.link.Indications;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tp1.rules.Heard;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The control field, which tells the formats apart (KNX 3/2/2, 2.2.1 and 2.2.2). */
final class ControlFieldCases {
    /** Bits 6, 4, 1 and 0, which are the same in every data frame. */
    private static final List<Integer> FIXED_BITS = List.of(0x40, 0x10, 0x02, 0x01);

    private static final int STANDARD_FLAG = 0x80;
    private static final int REPEAT_FLAG = 0x20;

    private ControlFieldCases() {}

    static List<TestCase> all() {
        return List.of(unknownFormats(), control(), frameType(), repeatFlag());
    }

    private static TestCase unknownFormats() {
        return FORMATS.onWire("2.2.1-formats", "Unknown frame formats are not received")
                .purpose(
                        method(
                                "Only data frames, polls and acknowledgements are received.",
                                "a read request comes with each fixed bit of its control field inverted in turn, and with a right check octet. It may get NAK, but no other answer."))
                .errata(FormatErrata.FIGURES)
                .steps(bench -> {
                    bench.begin();
                    LinkFrame standard = bench.descriptorRead(Priority.LOW);
                    bench.prepare("Send the request with its proper control field, and receive ACK");
                    Offer.of(bench, standard).expectAck();
                    for (LinkFrame frame : List.of(standard, asExtended(standard))) {
                        FIXED_BITS.forEach(bit -> expectNotReceived(bench, frame, bit));
                    }
                    bench.step("See that the device still answers");
                    bench.confirmAlive();
                });
    }

    private static void expectNotReceived(WireBench bench, LinkFrame frame, int invertedBit) {
        Octets characters = Offer.altered(frame, body -> body.with(0, body.u8(0) ^ invertedBit));
        bench.step("Send it with the control field " + Hex.u8(characters.u8(0)) + ", and receive NAK or nothing");
        Offer offer = Offer.of(bench, characters);
        offer.expectNoneOr(Tp1Acknowledgement.NAK);
        offer.expectNoResponse();
    }

    private static LinkFrame asExtended(LinkFrame frame) {
        return new LinkFrame(
                true, frame.priority(), frame.source(), frame.destination(), frame.hopCount(), 0, frame.tpdu());
    }

    private static TestCase control() {
        return FORMATS.monitored("2.2.2-control", "The control field is well formed")
                .purpose(
                        method(
                                "A data frame begins with a control field whose fixed bits are those of a data frame.",
                                "a read of the descriptor makes the device send two frames, and a monitor shows their characters."))
                .errata(FormatErrata.FIGURES)
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Look at the first character of each frame");
                    replies.both().forEach(sample -> sample.expectKept(Tp1Rule.CONTROL_FIELD));
                });
    }

    private static TestCase frameType() {
        return ExtendedFrameCases.forHost("2.2.2-frame-type", "The type flag tells standard from extended")
                .purpose(method(
                        "The flag is 1 in a standard frame and 0 in an extended one, as the service's parameter has it.",
                        "the host asks for a frame of each type, and is then sent one of each."))
                .errata(FormatErrata.TYPE_FLAG)
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Ask for a standard frame, and see the flag 1 with the source behind the control field");
                    Sample standard = Sample.requested(bench, bench.toTester(Priority.LOW, bench.filler(3)));
                    standard.expectBits("frame type", 0, STANDARD_FLAG, 1);
                    standard.expect("source", 1, bench.deviceAddress());

                    bench.step("Ask for an extended frame, and see the flag 0 with one more octet before the source");
                    Sample extended = Sample.requested(bench, bench.toTester(Priority.LOW, bench.filler(16)));
                    extended.expectBits("frame type", 0, STANDARD_FLAG, 0);
                    extended.expect("source", 2, bench.deviceAddress());

                    expectTypeIndicated(bench, bench.toDevice(Priority.LOW, bench.filler(3)));
                    expectTypeIndicated(bench, bench.toDevice(Priority.LOW, bench.filler(16)));
                });
    }

    private static void expectTypeIndicated(MonitorBench bench, LinkFrame frame) {
        bench.step("Send the device " + (frame.extended() ? "an extended" : "a standard")
                + " frame, and see it indicated as one");
        bench.host().skipUnread();
        bench.presuppose(bench.send(frame).acknowledgement(true), "The device did not take the frame.");
        bench.settle();
        HostMessage indication = Indications.of(bench, frame).expectOne();
        bench.check(indication.located(
                bench.compare(Expected.frame(LData.indication(frame)).only("frame-type"), indication.content())));
    }

    private static TestCase repeatFlag() {
        return FORMATS.monitored("2.2.2-repeat-flag", "The repeat flag is 0 in repetitions alone")
                .purpose(
                        method(
                                "A first transmission has the repeat flag 1, and each repetition 0.",
                                "the descriptor is read from an address that nobody has, so that the device's frames stay unacknowledged."))
                .needs(Equipment.SOURCE_OVERRIDE)
                .parameters(Strangers.ADDRESS)
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Read the descriptor from a vacant address");
                    List<WireLog.Seen> frames = Replies.askFrom(bench, bench.parameter(Strangers.ADDRESS));

                    bench.step("See the flag 1 in the first transmission of each frame");
                    List<Heard> line = frames.stream()
                            .map(seen ->
                                    Heard.untimed(seen.received().telegram().number(), seen.characters()))
                            .toList();
                    bench.judge(Tp1Rule.REPEAT_FLAG.over(line, heard -> isFrom(bench.deviceAddress(), heard.octets())));

                    bench.step("See the flag 0 in each repetition of T_ACK, which the transport layer sends once");
                    expectMarked(
                            bench,
                            Replies.transportAcknowledgements(frames).stream()
                                    .skip(1)
                                    .toList());
                });
    }

    private static void expectMarked(MonitorBench bench, List<WireLog.Seen> repetitions) {
        if (repetitions.isEmpty()) {
            bench.presuppose(bench.missing("Repetition", "one"), "The device could not be made to repeat.");
        }
        repetitions.forEach(seen -> new Sample(bench, "Repetition", seen.received(), seen.characters())
                .expectBits("repeat flag", 0, REPEAT_FLAG, 0));
    }

    private static boolean isFrom(IndividualAddress source, Octets characters) {
        return Tp1Head.of(characters)
                .filter(head -> head.source().equals(source))
                .isPresent();
    }
}
