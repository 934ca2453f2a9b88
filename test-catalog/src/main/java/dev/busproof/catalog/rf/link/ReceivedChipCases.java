package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Partners;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The chips that a device must take: KNX 8/2/5, 3.2.2. */
final class ReceivedChipCases {
    private static final String SOURCE = "The rig's chip sniffer";
    private static final int SLOT = 1;

    /** Each differs from 0001 in one bit. */
    private static final List<Integer> WRONG_ACK_CONTROLS = List.of(0x00, 0x30, 0x50, 0x90);

    private static final Proviso HEARS = Proviso.of(RfDeclaration.HEARS_FAST).or(Proviso.of(RfDeclaration.HEARS_SLOW));
    private static final Proviso SENDS = Proviso.of(RfDeclaration.SENDS_FAST).or(Proviso.of(RfDeclaration.SENDS_SLOW));

    private static final Span ACK_PREAMBLE = Span.of("preamble", "preamble of a Fast Ack, in pairs of 01", 18, 18)
            .onlyIf(HEARS);
    private static final Quantity WRONG_SYNC_WORDS =
            Span.none("wrong-sync-words", "Fast Acks without 011010010110").onlyIf(HEARS);
    private static final Quantity WRONG_ACKS_TAKEN = Span.none(
                    "wrong-acks-taken", "Fast Acks with a wrong control octet after which it did not send again")
            .onlyIf(SENDS);

    private static final Erratum REJECTION = new Erratum(
            "rf-ack-rejected",
            "The table does not say how one can tell that a Fast Ack was rejected.",
            "The device sends its telegram again, which it has been seen to do after no Fast Ack and not to do after a"
                    + " right one.");

    private ReceivedChipCases() {}

    static List<TestCase> all() {
        return List.of(
                received("3.2.2.1", "Receives short and Ready preambles")
                        .appliesIf(RfDeclaration.READY)
                        .purpose("A Ready device takes the 15 pairs of RF 1.1 and the 79 of Ready.")
                        .steps(bench -> preambles(bench, 15, 79)),
                received("3.2.2.2", "Receives BiBat preambles")
                        .appliesIf(RfDeclaration.BIBAT)
                        .purpose("A BiBat device takes preambles of 15 pairs and more.")
                        .steps(bench -> preambles(bench, 15, 16, 24, 32, 33, 79)),
                multi(received("3.2.2.3", "Multi reception, also beside blocked channels"))
                        .dependsOn(RfDeclaration.PERMANENT_RECEIVER)
                        .dependsOn(RfDeclaration.SLEEPING_RECEIVER)
                        .dependsOn(RfDeclaration.FAST_ACK)
                        .dependsOn(RfDeclaration.F3)
                        .needs(Equipment.RF_JAMMER, Equipment.RF_TIMING, Equipment.RF_RAW_SENDER)
                        .assisted()
                        .purpose("A Multi device receives on each of its channels, with and without a request for Fast"
                                + " Acks, and while other channels are blocked.")
                        .errata(LinkErrata.DELAY, LinkErrata.LONG_FRAME, RfErrata.FAST_ACK)
                        .steps(ReceivedChipCases::multiReception),
                multi(RfSection.CHIPS.clause("3.2.2.3.1", "Header and control octet of Fast Acks", LinkBench::new))
                        .appliesIf(RfDeclaration.END_DEVICE)
                        .appliesIf(RfDeclaration.FAST_ACK)
                        .needs(Equipment.RF_CHIP_SNIFFER, Equipment.RF_CHIP_SENDER)
                        .purpose("The device's Fast Acks have 18 preamble pairs and the sync word, and it rejects those"
                                + " of others whose control octet does not begin with 0001.")
                        .errata(RfErrata.FAST_ACK, REJECTION, LinkErrata.SAMPLED_VALUES)
                        .measures(ACK_PREAMBLE.shortest(), ACK_PREAMBLE.longest(), WRONG_SYNC_WORDS, WRONG_ACKS_TAKEN)
                        .steps(ReceivedChipCases::fastAcks),
                received("3.2.2.4", "Receives every allowed postamble")
                        .purpose("The device takes frames that end with 2 to 8 chips.")
                        .errata(LinkErrata.RANGES)
                        .steps(ReceivedChipCases::postambles));
    }

    private static Clause<LinkBench> received(String clause, String title) {
        return RfSection.CHIPS
                .clause(clause, title, LinkBench::new)
                .needs(Equipment.RF_CHIP_SENDER)
                .errata(LinkErrata.WITNESS);
    }

    private static Clause<LinkBench> multi(Clause<LinkBench> clause) {
        return clause.appliesIf(RfDeclaration.MULTI)
                .dependsOn(RfDeclaration.HEARS_FAST)
                .dependsOn(RfDeclaration.HEARS_SLOW)
                .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER, Equipment.RF_SHIELDING);
    }

    private static void preambles(LinkBench bench, int... counts) {
        bench.findReceiver();
        for (int pairs : counts) {
            bench.step("Send a request with " + pairs + " preamble pairs, and receive the answer");
            bench.expectReceived(
                    () -> bench.emission(bench.request(), RfMode.READY).in(Envelope.usual(pairs)));
        }
    }

    private static void postambles(LinkBench bench) {
        bench.findReceiver();
        for (int chips = 2; chips <= 8; chips++) {
            bench.step("Send a request with " + chips + " postamble chips, and receive the answer");
            Envelope envelope = Envelope.usual(bench.surestMode().preamble())
                    .withPostamble(Chips.pairs(4).slice(0, chips));
            bench.expectReceived(() -> bench.plain(bench.request()).in(envelope));
        }
    }

    private static void multiReception(LinkBench bench) {
        bench.findReceiver();
        boolean acks = bench.declared(RfDeclaration.FAST_ACK) && bench.declared(RfDeclaration.END_DEVICE);
        if (acks) {
            bench.linkWithAck(SLOT);
        }
        boolean permanent = bench.declared(RfDeclaration.PERMANENT_RECEIVER);
        round(bench, acks, permanent);
        if (permanent && bench.declared(RfDeclaration.SLEEPING_RECEIVER)) {
            bench.restoreAfterwards(
                    "Keep the receiver on again",
                    () -> bench.instruct(Handling.SET_UP, "Set the device to receive permanently (PRM)."));
            bench.prepare("Let the receiver sleep");
            bench.instruct(Handling.SET_UP, "Set the device not to receive permanently (NPRM).");
            round(bench, acks, false);
        }
    }

    private static void round(LinkBench bench, boolean acks, boolean permanent) {
        List<RfMode> modes = bench.multiModesHeard();
        bench.requireSpeed(modes);
        for (RfMode mode : modes) {
            List<RfChannel> channels = bench.channels(mode);
            channels.forEach(channel -> onChannel(bench, mode, channel));
            if (permanent && mode == RfMode.FAST) {
                onChannel(bench, RfMode.READY, RfChannel.F1);
            } else if (permanent && !modes.contains(RfMode.FAST)) {
                onChannel(bench, RfMode.FAST, RfChannel.F1);
            }
            if (acks) {
                bench.step("Send a telegram as " + mode + " that asks for Fast Acks, and receive the device's");
                bench.expectAck(mode, SLOT);
            } else {
                bench.step("Send a request as " + mode + " that asks for a Fast Ack, and receive the answer");
                bench.expectReceived(() -> bench.emission(bench.request(), mode, channels.get(0), 1));
            }
            for (int blocked = 1; blocked < channels.size(); blocked++) {
                besideCarriers(bench, mode, channels.subList(0, blocked), channels.get(blocked));
            }
            if (mode == RfMode.FAST) {
                besideLongFrame(bench);
            }
        }
    }

    private static void onChannel(LinkBench bench, RfMode mode, RfChannel channel) {
        bench.step("Send a request with " + mode.preamble() + " preamble pairs on " + channel
                + ", and receive the answer");
        bench.expectReceived(() -> request(bench, mode, channel));
    }

    /** The carriers end with the request, since a device may have no other channel to answer on. */
    private static void besideCarriers(LinkBench bench, RfMode mode, List<RfChannel> blocked, RfChannel free) {
        String names = blocked.stream().map(RfChannel::name).collect(Collectors.joining(" and "));
        bench.step("Block " + names + ", send a request on " + free + ", and receive the answer");
        bench.radio().setCarriers(Set.copyOf(blocked));
        bench.pause(LongFrame.PATIENCE);
        bench.radio().send(request(bench, mode, free));
        bench.radio().setCarriers(Set.of());
        bench.expect(bench.answer(), RfBench::isAnswer);
    }

    private static void besideLongFrame(LinkBench bench) {
        bench.step("Send a long frame on F1 and after 600 ms a request on F2, and receive the answer");
        bench.pause(bench.parameter(RfBench.SILENCE_TIME));
        bench.radio().jam(LongFrame.ON_F1);
        bench.pause(LongFrame.PATIENCE.plusMillis(100));
        bench.radio().queueAfter(Duration.ZERO, request(bench, RfMode.FAST, RfChannel.F2));
        bench.radio().awaitSent();
        bench.expect(bench.answer(), RfBench::isAnswer);
    }

    private static Emission request(LinkBench bench, RfMode mode, RfChannel channel) {
        return bench.emission(bench.request(), mode, channel, 0).in(Envelope.usual(mode.preamble()));
    }

    private static void fastAcks(LinkBench bench) {
        bench.findReceiver();
        if (!bench.multiModesHeard().isEmpty()) {
            ownAcks(bench, bench.multiModesHeard().get(0));
        }
        if (!bench.multiModesSent().isEmpty()) {
            acksOfOthers(bench, bench.multiModesSent().get(0));
        }
    }

    private static void ownAcks(LinkBench bench, RfMode mode) {
        bench.linkWithAck(SLOT);
        bench.step("Ask for the device's Fast Ack three times, and read its chips");
        var acks = new ArrayList<Envelope>();
        for (int i = 0; i < 3; i++) {
            acks.add(bench.expectAck(mode, SLOT).envelope());
        }
        ACK_PREAMBLE.note(bench, acks.stream().mapToInt(Envelope::preamble), SOURCE);
        long wrong = acks.stream().filter(SentChipCases::lacksSyncWord).count();
        bench.instruments().count(WRONG_SYNC_WORDS, (int) wrong, SOURCE);
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
    }

    private static void acksOfOthers(LinkBench bench, RfMode mode) {
        bench.prepare("See that the device sends again after no Fast Ack, and not after a right one");
        int unanswered = timesSent(bench, mode, Partners.NONE);
        bench.check(new Check("Times sent with no Fast Ack", "2 or more", "" + unanswered, unanswered > 1, null, null));
        int answered = timesSent(bench, mode, Partners.inSlots(0));
        bench.check(new Check("Times sent with a right Fast Ack", "1", "" + answered, answered == 1, null, null));

        int taken = 0;
        for (int control : WRONG_ACK_CONTROLS) {
            bench.step("Answer with the control octet " + Hex.u8(control) + ", and see whether it sends again");
            var wrong = new FastAck(control, FastAck.RECEIVED, 0);
            taken += timesSent(bench, mode, new Partners(Map.of(0, wrong), false, false)) == 1 ? 1 : 0;
        }
        bench.instruments().count(WRONG_ACKS_TAKEN, taken, "The rig's sniffer");
    }

    private static int timesSent(LinkBench bench, RfMode mode, Partners partners) {
        bench.radio().setPartners(partners);
        int mark = bench.log().mark();
        bench.triggerOne(mode, 1);
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
        return bench.telegrams(mark, mode).size();
    }
}
