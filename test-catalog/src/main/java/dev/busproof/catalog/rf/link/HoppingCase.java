package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.operator.RadioAction;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** KNX 8/2/5, 3.2.1.1.3: the preambles of Multi, and the way off a channel that is blocked. */
final class HoppingCase {
    private static final String SOURCE = "The rig's chip sniffer";
    private static final Proviso SENDS_FAST = Proviso.of(RfDeclaration.SENDS_FAST);
    private static final Proviso SENDS_SLOW = Proviso.of(RfDeclaration.SENDS_SLOW);

    private static final Span FAST =
            Span.of("fast-preamble", "fast preamble, in pairs of 01", 242, 253).onlyIf(SENDS_FAST);
    private static final Span SLOW = Span.of("slow-preamble", "slow preamble, in pairs of 01", 4106, 4116)
            .onlyIf(SENDS_SLOW);

    private static final Quantity TO_F2 =
            arrived("past-f1", "Telegrams on F2 while a carrier blocks F1").onlyIf(SENDS_FAST);
    private static final Quantity TO_F3 = arrived("past-f2", "Telegrams on F3 while carriers block F1 and F2")
            .onlyIf(SENDS_FAST.and(Proviso.of(RfDeclaration.F3)));
    private static final Quantity PAST_FRAME = arrived(
                    "past-frame", "Telegrams on F2, not before 500 ms, while long frames block F1")
            .onlyIf(SENDS_FAST);
    private static final Quantity TO_S2 =
            arrived("past-s1", "Telegrams on S2 while a carrier blocks S1").onlyIf(SENDS_SLOW);

    private static final Erratum WAIT = new Erratum(
            "rf-hop-after-500-ms",
            "The 500 ms before a device leaves a busy channel have no stated beginning, and no tolerance.",
            "They are counted from the prompt, which is the earliest that the device can have been triggered, and taken"
                    + " as a lower limit. With a person at the rig that limit is met all but by itself.");

    private HoppingCase() {}

    static TestCase create() {
        return SentChipCases.sent("3.2.1.1.3", "Multi preambles, and leaving a blocked channel")
                .appliesIf(RfDeclaration.END_DEVICE)
                .appliesIf(RfDeclaration.MULTI)
                .dependsOn(RfDeclaration.SENDS_FAST)
                .dependsOn(RfDeclaration.SENDS_SLOW)
                .dependsOn(RfDeclaration.F3)
                .needs(Equipment.RF_MULTI_SNIFFER, Equipment.RF_JAMMER, Equipment.RF_SHIELDING, Equipment.RF_TIMING)
                .needs(Equipment.RF_SENDER, Equipment.RF_RAW_SENDER, Equipment.RF_CHIP_SENDER)
                .purpose("Multi frames have the long preambles, and go out on the next channel while the call channel"
                        + " is blocked. Each count is of one telegram that the device is made to send.")
                .errata(LinkErrata.DELAY, LinkErrata.LONG_FRAME, WAIT)
                .measures(
                        FAST.shortest(),
                        FAST.longest(),
                        TO_F2,
                        TO_F3,
                        PAST_FRAME,
                        SLOW.shortest(),
                        SLOW.longest(),
                        TO_S2)
                .steps(HoppingCase::steps);
    }

    private static Quantity arrived(String id, String title) {
        return Quantity.demanded(id, title, "").atLeast("1");
    }

    private static void steps(RelayBench bench) {
        bench.setUp();
        bench.requireMultiSender();
        if (bench.declared(RfDeclaration.SENDS_FAST)) {
            FAST.note(bench, preambles(bench, RfMode.FAST), SOURCE);
            pastCarriers(bench, TO_F2, RfChannel.F2, RfChannel.F1);
            if (bench.declared(RfDeclaration.F3)) {
                pastCarriers(bench, TO_F3, RfChannel.F3, RfChannel.F1, RfChannel.F2);
            }
            pastLongFrames(bench);
        }
        if (bench.declared(RfDeclaration.SENDS_SLOW)) {
            SLOW.note(bench, preambles(bench, RfMode.SLOW), SOURCE);
            pastCarriers(bench, TO_S2, RfChannel.S2, RfChannel.S1);
        }
    }

    private static IntStream preambles(RelayBench bench, RfMode mode) {
        return SentChipCases.envelopes(bench, mode).stream().mapToInt(Envelope::preamble);
    }

    private static void pastCarriers(LinkBench bench, Quantity quantity, RfChannel free, RfChannel... blocked) {
        String names = Stream.of(blocked).map(RfChannel::name).collect(Collectors.joining(" and "));
        bench.step("Block " + names + ", have the device send, and listen on " + free);
        bench.radio().setCarriers(Set.of(blocked));
        List<Heard> telegrams = onChannel(bench, free);
        bench.radio().setCarriers(Set.of());
        bench.instruments().count(quantity, telegrams.size(), SOURCE);
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
    }

    private static void pastLongFrames(LinkBench bench) {
        bench.step("Keep F1 busy with long frames, have the device send, and listen on F2");
        Duration resolution = bench.radio().stampAll();
        bench.radio().sendEndlessly(Duration.ofMillis(1), List.of(LongFrame.ON_F1));
        bench.pause(Duration.ofMillis(50));
        Instant earliest = bench.now().plus(LongFrame.PATIENCE).minus(resolution);
        List<Heard> telegrams = onChannel(bench, RfChannel.F2);
        bench.radio().clear();
        long patient = telegrams.stream()
                .filter(heard -> !heard.start().isBefore(earliest))
                .count();
        bench.instruments().count(PAST_FRAME, (int) patient, SOURCE);
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
    }

    private static List<Heard> onChannel(LinkBench bench, RfChannel channel) {
        RfMode mode = channel.slow() ? RfMode.SLOW : RfMode.FAST;
        int mark = bench.log().mark();
        bench.instruct(new RadioAction.SendTelegrams(1, mode, 0));
        return bench.awaitTelegrams(mark, mode, 1).stream()
                .filter(heard -> heard.emission().channel() == channel)
                .toList();
    }
}
