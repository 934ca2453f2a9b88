package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Partners;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The chips that a device sends around its frames: KNX 8/2/5, 3.2.1, but for the hopping of Multi. */
final class SentChipCases {
    private static final int TELEGRAMS = 3;
    private static final String SOURCE = "The rig's chip sniffer";
    private static final String FILLING = "0011";

    private static final Span READY_PREAMBLE = Span.of("preamble", "preamble, in pairs of 01", 76, 81);
    private static final Span BIBAT_PREAMBLE = Span.of("preamble", "preamble, in pairs of 01", 15, 32);
    private static final Span POSTAMBLE = Span.of("postamble", "postamble, in chips", 2, 8);
    private static final Quantity WRONG_VIOLATIONS =
            Span.none("wrong-violations", "Frames without 000111 behind the preamble");
    private static final Quantity WRONG_SYNC_WORDS =
            Span.none("wrong-sync-words", "Frames without 011010010110 behind the violation");

    private static final Span ACK_POSTAMBLE = Span.of("postamble", "postamble of a request, in chips", 320, 320);
    private static final Quantity WITHOUT_ACK_SYNC =
            Span.none("without-sync-word", "Requests without 011011011011 in the postamble");
    private static final Span ACK_COUNT = Span.of("ack-count", "count in a request for 2 Fast Acks", 2, 2);
    private static final Quantity WRONG_ENDS = Span.none("wrong-ends", "Requests that do not end with 4 pairs of 01");
    private static final Span FILL = Span.of("filling", "filling of a silent slot, in times 0011", 8, 10);

    private static final Erratum FIRST_TRY = new Erratum(
            "rf-filling",
            "The table does not say which Fast Ack is to be missing.",
            "Of three, the second stays away. Chips other than 0011 in its slot count as no filling.");

    private SentChipCases() {}

    static List<TestCase> all() {
        return List.of(
                sent("3.2.1.1.1", "Sent preamble, Ready")
                        .appliesIf(RfDeclaration.READY)
                        .purpose("A Ready frame begins with 76 to 81 pairs of 01.")
                        .measures(READY_PREAMBLE.shortest(), READY_PREAMBLE.longest())
                        .steps(bench -> {
                            bench.prepare("Look at the declaration");
                            bench.presupposeReadyAlone();
                            preamble(bench, READY_PREAMBLE);
                        }),
                sent("3.2.1.1.2", "Sent preamble, BiBat")
                        .appliesIf(RfDeclaration.BIBAT)
                        .purpose("A BiBat frame begins with 15 to 32 pairs of 01.")
                        .measures(BIBAT_PREAMBLE.shortest(), BIBAT_PREAMBLE.longest())
                        .steps(bench -> preamble(bench, BIBAT_PREAMBLE)),
                sent("3.2.1.1.4", "Postamble of a request for Fast Acks, and the filling of silent slots")
                        .appliesIf(RfDeclaration.END_DEVICE)
                        .appliesIf(RfDeclaration.MULTI)
                        .appliesIf(RfDeclaration.FAST_ACK)
                        .needs(Equipment.RF_SENDER, Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER)
                        .needs(Equipment.RF_SHIELDING, Equipment.RF_TIMING)
                        .purpose(
                                "A request ends with 320 chips that hold a sync word, the count and four closing pairs."
                                        + " The device fills a slot that stays silent. Readings are the worst of its speeds.")
                        .errata(RfErrata.FAST_ACK, FIRST_TRY)
                        .measures(
                                ACK_POSTAMBLE.shortest(),
                                ACK_POSTAMBLE.longest(),
                                WITHOUT_ACK_SYNC,
                                ACK_COUNT.shortest(),
                                ACK_COUNT.longest(),
                                WRONG_ENDS,
                                FILL.shortest(),
                                FILL.longest())
                        .steps(SentChipCases::requests),
                sent("3.2.1.2", "Sent violation, sync word and postamble")
                        .purpose("The preamble is followed by the violation and the sync word, and a frame that asks"
                                + " for no Fast Ack ends with 2 to 8 chips.")
                        .errata(LinkErrata.RANGES)
                        .measures(POSTAMBLE.shortest(), POSTAMBLE.longest(), WRONG_VIOLATIONS, WRONG_SYNC_WORDS)
                        .steps(SentChipCases::common));
    }

    static Clause<RelayBench> sent(String clause, String title) {
        return RfSection.CHIPS
                .listening(clause, title, RelayBench::new)
                .dependsOn(RfDeclaration.END_DEVICE)
                .needs(Equipment.RF_CHIP_SNIFFER);
    }

    /** A retransmitter has to keep the same limits (4.1.2.1), and sends when it is given something to repeat. */
    static List<Envelope> envelopes(RelayBench bench, RfMode mode) {
        if (!bench.declared(RfDeclaration.END_DEVICE)) {
            bench.step("Have the device repeat frames as " + mode + ", and read the chips");
            return Stream.generate(() -> bench.repeated(bench.fresh(), mode).envelope())
                    .limit(TELEGRAMS)
                    .toList();
        }
        bench.step("Have the device send as " + mode + ", and read the chips");
        return bench.trigger(new RadioAction.SendTelegrams(TELEGRAMS, mode, 0)).stream()
                .map(Heard::envelope)
                .toList();
    }

    private static void preamble(RelayBench bench, Span span) {
        bench.setUp();
        span.note(bench, envelopes(bench, RfMode.READY).stream().mapToInt(Envelope::preamble), SOURCE);
    }

    private static void common(RelayBench bench) {
        bench.setUp();
        var all = new ArrayList<Envelope>();
        for (RfMode mode : bench.allModesSent()) {
            if (mode == RfMode.READY || bench.has(Equipment.RF_MULTI_SNIFFER)) {
                all.addAll(envelopes(bench, mode));
            } else {
                bench.leaveOpen(
                        "Read the chips of " + mode, "The rig lacks " + Equipment.RF_MULTI_SNIFFER.label() + ".");
            }
        }
        POSTAMBLE.note(bench, all.stream().mapToInt(chips -> chips.postamble().length()), SOURCE);
        count(bench, WRONG_VIOLATIONS, all, chips -> !chips.header().text().startsWith(Envelope.VIOLATION.text()));
        count(bench, WRONG_SYNC_WORDS, all, SentChipCases::lacksSyncWord);
    }

    static boolean lacksSyncWord(Envelope chips) {
        return chips.header().length() != Envelope.VIOLATION.length() + Envelope.SYNC_WORD.length()
                || !chips.header().text().endsWith(Envelope.SYNC_WORD.text());
    }

    private static void requests(LinkBench bench) {
        bench.setUp();
        bench.requireMultiSender();
        bench.radio().stampAll();
        var requests = new ArrayList<Envelope>();
        var fillings = new ArrayList<Integer>();
        for (RfMode mode : bench.multiModesSent()) {
            bench.step("Have the device ask for 2 Fast Acks as " + mode + ", and read the postamble");
            bench.radio().setPartners(Partners.inSlots(0, 1));
            requests.add(bench.triggerOne(mode, 2).envelope());
            bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));

            bench.step("Have it ask for 3 as " + mode + ", answer the first and the third, and read the second slot");
            bench.radio().setPartners(Partners.inSlots(0, 2));
            int mark = bench.log().mark();
            Heard request = bench.triggerOne(mode, 3);
            bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
            fillings.add(filling(bench, bench.log().since(mark), request));
        }
        ACK_POSTAMBLE.note(
                bench, requests.stream().mapToInt(chips -> chips.postamble().length()), SOURCE);
        count(
                bench,
                WITHOUT_ACK_SYNC,
                requests,
                chips -> !chips.postamble().text().contains(Envelope.ACK_SYNC_WORD.text()));
        ACK_COUNT.note(
                bench, requests.stream().mapToInt(chips -> chips.acksWanted().orElse(0)), SOURCE);
        count(
                bench,
                WRONG_ENDS,
                requests,
                chips -> !behindCount(chips)
                        .equals(Chips.pairs(Envelope.ACK_END_PAIRS).text()));
        FILL.note(bench, fillings.stream().mapToInt(Integer::intValue), SOURCE);
    }

    private static String behindCount(Envelope chips) {
        String postamble = chips.postamble().text();
        int count = postamble.indexOf(Envelope.ACK_SYNC_WORD.text()) + Envelope.ACK_SYNC_WORD.length();
        return postamble.substring(Math.min(postamble.length(), count + 2 * Byte.SIZE));
    }

    /** It stands between the two answers, so the assumed length of a slot does not enter into it. */
    private static int filling(LinkBench bench, List<Heard> air, Heard request) {
        long answers = air.stream().filter(heard -> heard.emission().byTester()).count();
        bench.presuppose(
                new Check("Fast Acks of the rig", "2 or more", "" + answers, answers >= 2, request.number(), null),
                "The slot cannot be found.");
        String chips = air.stream()
                .dropWhile(heard ->
                        heard.number() <= request.number() || !heard.emission().byTester())
                .skip(1)
                .takeWhile(heard -> heard.emission().octets().isEmpty())
                .filter(heard -> !heard.emission().isCarrier())
                .map(heard -> heard.emission().chips().text())
                .collect(Collectors.joining());
        int times = chips.length() / FILLING.length();
        return chips.equals(FILLING.repeat(times)) ? times : 0;
    }

    private static void count(LinkBench bench, Quantity quantity, List<Envelope> all, Predicate<Envelope> wrong) {
        bench.instruments().count(quantity, (int) all.stream().filter(wrong).count(), SOURCE);
    }
}
