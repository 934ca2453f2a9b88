package dev.busproof.catalog.tp1.formats;

import static dev.busproof.catalog.tp1.link.LinkSection.FORMATS;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.Attempts;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.Overload;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The codes of an acknowledgement (KNX 3/2/2, 2.2.7). */
final class AcknowledgementFrameCases {
    private static final Erratum CODES = new Erratum(
            "tp1-acknowledgement-codes",
            "The names in Figure 37 stand apart from their rows of bits in the copy of the text that these cases were written from.",
            "They are taken in their order: CC is ACK, 0C is NAK, C0 is BUSY, and 00 is NAK and BUSY at once.");
    private static final Octets NAK_AND_BUSY = Tp1Acknowledgement.NAK_AND_BUSY.encode();

    private AcknowledgementFrameCases() {}

    static List<TestCase> all() {
        return List.of(codes(), nakAndBusy());
    }

    private static TestCase codes() {
        return FORMATS.onWire("2.2.7-codes", "An acknowledgement is CC, 0C or C0")
                .purpose(
                        method(
                                "ACK, NAK and BUSY are one character each, with their own codes.",
                                "the device gets a correct frame, an incorrect one and, if it sends BUSY, more than it has room for."))
                .dependsOn(LinkDeclaration.SENDS_BUSY)
                .errata(CODES)
                .steps(bench -> {
                    bench.begin();
                    bench.step("Send a correct frame, and receive CC");
                    answered(bench, Offer.of(bench, bench.harmless())).expectAck();

                    bench.step("Send a frame with a wrong check octet, and receive 0C");
                    Octets incorrect = Offer.withWrongCheckOctet(LinkBench.characters(bench.harmless()));
                    answered(bench, Offer.of(bench, incorrect)).expect(Tp1Acknowledgement.NAK);

                    if (bench.declared(LinkDeclaration.SENDS_BUSY)) {
                        bench.step("Fill the device's buffers, and receive C0");
                        int sent = Overload.untilRefused(bench);
                        Offer.in(bench, bench.settle(), sent - 1, Overload.request(bench))
                                .expect(Tp1Acknowledgement.BUSY);
                    }
                    bench.step("See no other code in any answer");
                    bench.apply(Tp1Rule.ACKNOWLEDGEMENT_CODE);
                });
    }

    /** Whether there is an answer at all is for 2.4.1 to judge. */
    private static Offer answered(WireBench bench, Offer offer) {
        bench.presuppose(offer.answerCheck("one", offer.answer().isPresent()), "There is no code to look at.");
        return offer;
    }

    private static TestCase nakAndBusy() {
        return FORMATS.onWire("2.2.7-nak-busy", "The octet 00 counts as BUSY")
                .purpose(method(
                        "Where NAK and BUSY meet, the sender reads 00 and takes it for BUSY.",
                        "each transmission of a frame gets 00. The device must wait and count as it does after BUSY."))
                .needs(Equipment.CHARACTER_MONITOR)
                .errata(CODES)
                .steps(bench -> {
                    bench.begin();
                    int retries = bench.declared(LinkDeclaration.BUSY_RETRY);
                    bench.step("Answer each transmission with 00, and count busy_retry repetitions");
                    Attempts attempts = Attempts.provoked(bench, Attempts.times(retries + 1, NAK_AND_BUSY));
                    attempts.expectCount(retries + 1);
                    if (retries > 0) {
                        bench.step("See at least 150 bit times before each");
                        bench.apply(Tp1Rule.WAIT_AFTER_BUSY, attempts.frames());
                    }
                    bench.confirmAlive();
                });
    }
}
