package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;

/** What a retransmitter repeats, when and how: KNX 8/2/5, 4.1.2 and 4.1.3. */
final class RetransmitterCases {
    private static final Erratum SAME_PREAMBLE = new Erratum(
            "rf-same-preamble",
            "The preamble is to stay as it was, and a receiver cannot count the pairs that it needs to settle.",
            "The copy's preamble has to lie within the limits of 3.2.1.1 for the kind of frame that was sent.");
    private static final Erratum MULTI_COUNTER = new Erratum(
            "rf-multi-counter",
            "4.1.3.1 has end devices send the counter 6, and 4.1.2.2.2 allows Multi no more than 2.",
            "Ready frames are sent with 0 to 7, and Multi frames with 0 to 2.");

    private RetransmitterCases() {}

    static List<TestCase> all() {
        return List.of(
                RelayBench.timed("4.1.2.1", "Delay before a Ready or BiBat frame is repeated")
                        .purpose("The retransmitter waits for a free channel, and then for a random 5 to 15 ms.")
                        .errata(LinkErrata.RANGES, Repeats.VARIATION)
                        .steps(RetransmitterCases::readyDelay),
                besideAnother(RelayBench.withMulti(
                                RelayBench.timed("4.1.2.2.1", "Delay, content and history on Multi")))
                        .purpose("In each mode the retransmitter keeps its delay, notes the signal strength, leaves the"
                                + " addresses alone and repeats a frame once.")
                        .errata(LinkErrata.RANGES, Repeats.VARIATION)
                        .steps(RetransmitterCases::multi),
                RelayBench.withMulti(RelayBench.clause("4.1.2.2.7", "A repeat keeps its channel and its preamble"))
                        .dependsOn(RfDeclaration.F3)
                        .needs(Equipment.RF_CHIP_SNIFFER, Equipment.RF_SHIELDING)
                        .purpose("A frame is repeated on the channel on which it came, with the same kind of preamble.")
                        .errata(SAME_PREAMBLE)
                        .steps(RetransmitterCases::channels),
                besideAnother(RelayBench.clause("4.1.2.3", "Signal strength, addresses and history"))
                        .purpose("The retransmitter notes the signal strength, leaves the addresses alone and repeats a"
                                + " frame once.")
                        .steps(RetransmitterCases::common),
                RelayBench.clause("4.1.3.1", "The repeat counter")
                        .dependsOn(RfDeclaration.MULTI)
                        .purpose("The retransmitter counts down, and repeats nothing at or below its declared limit.")
                        .errata(MULTI_COUNTER)
                        .steps(RetransmitterCases::counters));
    }

    private static Clause<RelayBench> besideAnother(Clause<RelayBench> clause) {
        return clause.dependsOn(RfDeclaration.SIGNAL_STRENGTH)
                .needs(Equipment.RF_RAW_SENDER, Equipment.RF_RAW_SNIFFER, Equipment.RF_SHIELDING)
                .needs(Equipment.RF_ATTENUATOR, Equipment.RF_RETRANSMITTER, Equipment.RF_TIMING)
                .parameters(Repeats.ATTENUATION)
                .errata(Repeats.STRENGTH);
    }

    private static void readyDelay(RelayBench bench) {
        bench.findDevice();
        Repeats.afterBurst(bench, RfMode.READY);
        Repeats.randomDelay(bench, RfMode.READY);
    }

    private static void multi(RelayBench bench) {
        bench.findMultiRetransmitter();
        List<BiConsumer<RelayBench, RfMode>> checks = List.of(
                Repeats::afterBurst, Repeats::randomDelay, Repeats::strength, Repeats::addresses, Repeats::history);
        checks.forEach(check -> bench.allModesSent().forEach(mode -> check.accept(bench, mode)));
    }

    private static void common(RelayBench bench) {
        bench.findDevice();
        Repeats.strength(bench, RfMode.READY);
        Repeats.addresses(bench, RfMode.READY);
        Repeats.history(bench, RfMode.READY);
    }

    private static void channels(RelayBench bench) {
        bench.findMultiRetransmitter();
        for (RfMode mode : bench.allModesSent()) {
            int least = mode.preamble() - (mode == RfMode.READY ? 3 : 5);
            int most = mode.preamble() + (mode == RfMode.READY ? 2 : mode == RfMode.FAST ? 6 : 5);
            for (RfChannel channel : bench.channels(mode)) {
                bench.step("Send a frame as " + mode + " on " + channel
                        + ", and see it repeated there with that preamble");
                Heard copy = bench.expectCopy(bench.pass(bench.emission(bench.fresh(), mode, channel, 0)));
                bench.check(copy.received()
                        .fieldCheck("channel", channel.name(), copy.emission().channel() == channel));
                int pairs = copy.envelope().preamble();
                bench.check(copy.received()
                        .fieldCheck(
                                "chips.preamble", least + " to " + most + " pairs", pairs >= least && pairs <= most));
            }
        }
    }

    private static void counters(RelayBench bench) {
        bench.findDevice();
        for (RfMode mode : bench.allModesSent()) {
            if (mode != RfMode.READY
                    && !(bench.has(Equipment.RF_MULTI_SENDER) && bench.has(Equipment.RF_MULTI_SNIFFER))) {
                bench.leaveOpen("Send frames as " + mode, "The rig lacks " + Equipment.RF_MULTI_SENDER.label() + ".");
                continue;
            }
            for (int counter = mode == RfMode.READY ? 7 : RfFrame.MULTI_COUNTER; counter >= 0; counter--) {
                counter(bench, mode, counter);
            }
        }
    }

    private static void counter(RelayBench bench, RfMode mode, int counter) {
        boolean repeated = counter > bench.declared(RfDeclaration.MIN_COUNTER);
        bench.step("Send the counter " + counter + " as " + mode + ", and receive "
                + (repeated ? counter - 1 : "nothing"));
        RfFrame frame = mode == RfMode.READY ? bench.fresh() : bench.fresh().asMulti(false);
        RelayBench.Sent sent =
                bench.pass(Emission.of(mode.channels().get(0), bench.numbered(frame.withCounter(counter))));
        if (repeated) {
            Heard copy = bench.expectCopy(sent);
            bench.check(copy.received()
                    .fieldCheck(
                            "rf.repeat-counter",
                            "" + (counter - 1),
                            copy.frame().counter() == counter - 1));
        } else {
            if (!bench.shielded()) {
                bench.radio().send(sent.emission());
            }
            Duration window = bench.parameter(RfBench.SILENCE_TIME);
            bench.pause(window);
            bench.confirmNone(
                    "The repeated frame",
                    window,
                    () -> bench.copies(sent).stream().findFirst());
        }
    }
}
