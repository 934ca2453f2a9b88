package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.UnaryOperator;

/** Which frames a receiver takes for correct, and what it does with the others (KNX 3/2/2, 2.4.1). */
final class FrameCheckCases {
    private static final int LONGEST_EXTENDED = 254;
    private static final int STANDARD_LENGTH_AT = 5;
    private static final int EXTENDED_LENGTH_AT = 6;

    private FrameCheckCases() {}

    static List<TestCase> all() {
        return List.of(size(), lengthField(), dropIncorrect(), overflow(), nak());
    }

    private static TestCase size() {
        return SERVICES.onWire("2.4.1-size", "A frame has 8 to 23 characters, or 9 to 263")
                .purpose(method(
                        "A standard frame is correct with 8 to 23 characters, and an extended one with 9 to 263.",
                        "frames with a right check octet come in the sizes on both sides of each limit."))
                .dependsOn(LinkDeclaration.EXTENDED_FRAMES)
                .steps(bench -> {
                    bench.begin();
                    LinkFrame shortest = bench.toDevice(Priority.LOW, Tpdu.disconnect());
                    expectLimit(bench, shortest, FrameCheckCases::oneLess);
                    expectLimit(bench, ofLength(bench, LinkFrame.STANDARD_LENGTH), FrameCheckCases::oneMore);
                    if (bench.declared(LinkDeclaration.EXTENDED_FRAMES)) {
                        LinkFrame extended = new LinkFrame(
                                true, Priority.LOW, shortest.source(), shortest.destination(), 6, 0, shortest.tpdu());
                        expectLimit(bench, extended, FrameCheckCases::oneLess);
                        expectLimit(bench, ofLength(bench, LONGEST_EXTENDED), FrameCheckCases::oneMore);
                    }
                });
    }

    private static void expectLimit(WireBench bench, LinkFrame atLimit, UnaryOperator<Octets> beyond) {
        String type = atLimit.extended() ? "an extended" : "a standard";
        Octets within = LinkBench.characters(atLimit);
        boolean fits = atLimit.tpdu().encode().length() - 1 <= longest(bench);
        bench.step("Send " + type + " frame of " + within.length() + " characters, and receive ACK"
                + (fits ? "" : " or nothing"));
        Offer offer = Offer.of(bench, within);
        if (fits) {
            offer.expectAck();
        } else {
            offer.expectNoneOr(Tp1Acknowledgement.ACK);
        }
        Octets outside = Offer.altered(atLimit, beyond);
        bench.step("Send " + type + " frame of " + outside.length() + " characters, and receive NAK");
        Offer.of(bench, outside).expect(Tp1Acknowledgement.NAK);
    }

    private static TestCase lengthField() {
        return SERVICES.onWire("2.4.1-length-field", "A wrong length field is still acknowledged")
                .purpose(method(
                        "The acknowledgement does not depend on whether the length field fits the frame.",
                        "frames that are otherwise correct announce one character less than they have, and one more."))
                .dependsOn(LinkDeclaration.EXTENDED_FRAMES)
                .steps(bench -> {
                    bench.begin();
                    expectLengthIgnored(bench, ofLength(bench, 6), STANDARD_LENGTH_AT);
                    if (longest(bench) > LinkFrame.STANDARD_LENGTH + 1) {
                        expectLengthIgnored(bench, ofLength(bench, LinkFrame.STANDARD_LENGTH + 1), EXTENDED_LENGTH_AT);
                    }
                });
    }

    private static void expectLengthIgnored(WireBench bench, LinkFrame frame, int offset) {
        int length = frame.tpdu().encode().length() - 1;
        for (int error : List.of(-1, 1)) {
            bench.step(
                    "Send a frame of length " + length + " that announces " + (length + error) + ", and receive ACK");
            Offer.of(bench, Offer.altered(frame, body -> body.with(offset, body.u8(offset) + error)))
                    .expectAck();
        }
    }

    private static TestCase dropIncorrect() {
        return SERVICES.onWire("2.4.1-drop-bad", "An incorrect frame does not reach the user")
                .purpose(
                        method(
                                "The link layer passes only correct frames up.",
                                "a read request that the device is seen to serve comes with a wrong check octet, and with 24 characters. No response may follow."))
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Send a correct read request, and receive its response");
                    bench.provoke();

                    bench.step("Send it with a wrong check octet, and receive no response");
                    Offer.of(bench, Offer.withWrongCheckOctet(LinkBench.characters(bench.groupRead())))
                            .expectNoResponse();

                    bench.step("Send it filled up to 24 characters, and receive no response");
                    Offer.of(bench, Offer.altered(bench.groupRead(), body -> body.plus(zeros(23 - body.length()))))
                            .expectNoResponse();

                    bench.prepare("Send it correctly again, and receive its response");
                    bench.provoke();
                });
    }

    private static TestCase overflow() {
        return SERVICES.onWire("2.4.1-overflow", "A frame beyond the buffer gets neither NAK nor BUSY")
                .purpose(
                        method(
                                "A correct frame that is too long for the device gets ACK or nothing, and is not passed up.",
                                "frames come with the greatest length that is declared, and with one more. The longer is a read request, which no response may follow."))
                .dependsOn(LinkDeclaration.EXTENDED_FRAMES)
                .steps(bench -> {
                    bench.begin();
                    int longest = longest(bench);
                    bench.step("Send a frame of length " + longest + ", and receive ACK");
                    Offer.of(bench, ofLength(bench, longest)).expectAck();
                    if (longest < LONGEST_EXTENDED) {
                        bench.step("Send a read request of length " + (longest + 1)
                                + ", and receive ACK or nothing, and no response");
                        Apdu padded = Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ, zeros(longest));
                        Offer offer = Offer.of(bench, bench.toDevice(Priority.LOW, new Tpdu.Unnumbered(padded)));
                        offer.expectNoneOr(Tp1Acknowledgement.ACK);
                        offer.expectNoResponse();
                        bench.confirmAlive();
                    }
                });
    }

    private static TestCase nak() {
        return SERVICES.onWire("2.4.1-nak", "An incorrect frame for the device gets NAK")
                .purpose(
                        method(
                                "A receiver that is addressed by an incorrect frame answers NAK.",
                                "frames to its address, its group and the broadcast address come with a wrong check octet, and then with the right one."))
                .steps(bench -> {
                    bench.begin();
                    for (KnxAddress destination : AddressingCases.ownDestinations(bench)) {
                        Octets frame = LinkBench.characters(AddressingCases.harmlessTo(bench, destination));
                        bench.step("Send an incorrect frame to " + destination + ", and receive NAK");
                        Offer.of(bench, Offer.withWrongCheckOctet(frame)).expect(Tp1Acknowledgement.NAK);
                        bench.step("Send it correctly, and receive ACK");
                        Offer.of(bench, frame).expectAck();
                    }
                });
    }

    /** The greatest length that the device is declared to take. */
    static int longest(LinkBench bench) {
        return bench.declared(LinkDeclaration.EXTENDED_FRAMES)
                ? bench.declared(LinkDeclaration.LONGEST_FRAME)
                : LinkFrame.STANDARD_LENGTH;
    }

    private static LinkFrame ofLength(WireBench bench, int length) {
        return bench.toDevice(Priority.LOW, bench.filler(length));
    }

    private static Octets oneLess(Octets body) {
        return body.slice(0, body.length() - 1);
    }

    private static Octets oneMore(Octets body) {
        return body.plus(zeros(1));
    }

    private static Octets zeros(int count) {
        return Octets.copyOf(new byte[count]);
    }
}
