package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Oscilloscope;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a transmitter does on a loaded segment, and together with another (KNX 3/2/2, 1.1.5 and 1.2.2.5). */
final class TransmitterCases {
    private static final Condition FULL_SEGMENT =
            new Condition("Segment", "loaded as by the most devices that it may have", "");

    private static final Erratum ANY_LOAD = new Erratum(
            "tp1-load-of-the-transmitter",
            "Figures 13 and 14 limit the drop at any load, and name none at which to measure it, nor a point of the pulse.",
            "Both ends of the drop are held to them, on the segment as the rig has it. The drop is deepest on a bare segment and shallowest on a full one, so run it on both.");

    private static final Duration BEFORE_ANSWER = BitTime.bits(15);

    /** In the middle of what a transmitter may make. */
    private static final double SECOND_DROP = 5.5;

    private TransmitterCases() {}

    static List<TestCase> all() {
        return List.of(
                sendCurrent(),
                drop(dropClause("64", "9").appliesIf(PhysicalDeclaration.TYPE_64), "9"),
                drop(dropClause("256", "10"), "10"),
                together());
    }

    private static TestCase sendCurrent() {
        Quantity current = Quantity.demanded("send-current", "Send current", "mA")
                .atMost("400")
                .under(Scope.ALONE, FULL_SEGMENT)
                .readAs(Feature.SEND_CURRENT);
        return PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2.5-current", "Send current of at most 400 mA")
                .purpose(
                        LinkSection.method(
                                "Alone on a full segment, the transmitter draws at most 400 mA.",
                                "a read request makes the device send, and a current probe takes the peak of every pulse above the steady current."))
                .needs(Equipment.CURRENT_PROBE)
                .measures(current)
                .steps(bench -> {
                    bench.begin();
                    bench.instruct(
                            Handling.SET_UP, "See that the segment is loaded as by the most devices that it may have.");

                    bench.step("Make the device send, and record its current");
                    var scope = new Scope(bench);
                    Seen frame = scope.recordFrame(bench);
                    scope.read(
                            List.of(current),
                            frame.start().minus(Scope.MARGIN),
                            frame.end().plus(Scope.MARGIN),
                            List.of(Probe.BUS_CURRENT));
                });
    }

    private static Clause<WireBench> dropClause(String type, String most) {
        return PhysicalSuite.onWire(
                        Tp1Section.ATTACHMENT, "1.2.2.5-drop-" + type, "Drop of a TP1-" + type + " transmitter")
                .purpose(
                        LinkSection.method(
                                "At its own terminals, the transmitter drops the line by 3 V to " + most + " V.",
                                "a read request makes the device send, and every zero of its frame is measured at both ends of its drop."))
                .errata(Mask.SIGNS, ANY_LOAD);
    }

    private static TestCase drop(Clause<WireBench> clause, String most) {
        return Scope.measuringLevels(
                clause,
                Quantity.demanded("drop-at-start", "Drop after the falling edge", "V")
                        .atLeast("3")
                        .atMost(most)
                        .under(Scope.ALONE)
                        .readAs(Feature.DROP_AT_START),
                Quantity.demanded("drop-at-end", "Drop before the rising edge", "V")
                        .atLeast("3")
                        .atMost(most)
                        .under(Scope.ALONE)
                        .readAs(Feature.DROP_AT_END));
    }

    private static TestCase together() {
        List<Quantity> quantities = ofAcknowledgement();
        return PhysicalSuite.onWire(Tp1Section.SIGNAL, "1.1.5-combined", "Zeros of two senders at once")
                .purpose(
                        LinkSection.method(
                                "Zeros that the device sends together with another keep the limits of a single one.",
                                "the tester acknowledges its own frame together with the device, and that character is measured."))
                .needs(Equipment.BIT_GENERATOR, Equipment.BUS_OSCILLOSCOPE)
                .errata(
                        Mask.DRAWINGS,
                        Mask.SIGNS,
                        new Erratum(
                                "tp1-equalisation-of-overlaps",
                                "Figure 7 lets overlapping zeros last 70 µs, which leaves less of the bit than the 50 µs that it asks from D to E.",
                                "The time from D to E is judged only for a single sender."))
                .measures(quantities.toArray(Quantity[]::new))
                .steps(bench -> {
                    bench.begin();

                    bench.prepare(
                            "See that the device acknowledges by itself, and that the tester's zeros keep the limits");
                    bench.check(bench.send(bench.harmless()).answered(Tp1Acknowledgement.ACK));
                    Judgement alone = bench.instruments()
                            .tryOut(quantities, recordAcknowledgement(bench, Octets.EMPTY, quantities));
                    bench.check(new Check(
                            "Zeros of the tester",
                            "within the limits",
                            alone.reason().isEmpty() ? "that" : alone.reason(),
                            alone.verdict() == Verdict.PASS,
                            null,
                            null));

                    bench.step("Acknowledge a frame together with the device, and record that");
                    bench.instruments()
                            .read(
                                    quantities,
                                    recordAcknowledgement(bench, LinkBench.characters(bench.harmless()), quantities),
                                    null);
                    bench.confirmAlive();
                });
    }

    private static List<Quantity> ofAcknowledgement() {
        Quantity acknowledgements = Quantity.ofSetUp("acknowledgements", "Sound acknowledgements", "")
                .atLeast("1")
                .readAs(Feature.ACKNOWLEDGEMENTS);
        var second = new Condition("Senders", "the device, and another that keeps these limits by itself", "");
        return Stream.concat(
                        Stream.of(acknowledgements, Scope.LINE_VOLTAGE),
                        Stream.of(Mask.ACTIVE_TIME, Mask.DROP_A, Mask.DROP_B, Mask.OVERSHOOT, Mask.END)
                                .map(limit -> limit.under(second).presupposing(acknowledgements, Scope.LINE_VOLTAGE)))
                .toList();
    }

    /** @param frame what the tester sends before its own ACK; may be empty */
    private static Oscilloscope.Recording recordAcknowledgement(
            WireBench bench, Octets frame, List<Quantity> quantities) {
        var scope = new Scope(bench);
        scope.start();
        Burst burst = Burst.of(frame)
                .then(BEFORE_ANSWER, Tp1Acknowledgement.ACK.encode().u8(0));
        List<Seen> seen = bench.play(burst.withPulses(burst.pulses().stream()
                        .map(pulse -> pulse.withDepth(SECOND_DROP))
                        .toList()))
                .bursts();
        Optional<Seen> answer = seen.stream()
                .filter(each -> each.byTester() && each.octets().length() == 1)
                .findFirst();
        if (answer.isEmpty()) {
            bench.presuppose(
                    bench.missing("Acknowledgement", "the tester's own"), "The monitor did not show it by itself.");
        }
        Seen shared = answer.orElseThrow();
        return scope.fetch(
                quantities,
                shared.start().minus(Scope.MARGIN),
                shared.end().plus(Scope.MARGIN),
                List.of(Probe.BUS_VOLTAGE));
    }
}
