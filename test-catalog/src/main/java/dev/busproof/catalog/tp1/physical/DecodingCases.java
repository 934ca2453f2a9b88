package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Quantity;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The pulses that a device must take for zeros (KNX 3/2/2, 1.1.3 and 1.2.2.8). */
final class DecodingCases {
    private static final int TRIES = 5;

    /** The drop of a sender at the far end of the cable. */
    private static final double DAMPED_VOLTS = 3;

    private static final Erratum ONLY_WITHIN = new Erratum(
            "tp1-beyond-the-window",
            "Figure 22 says which pulses a device must take. It does not say that it must refuse the others.",
            "Pulses 0.5 µs inside each limit are judged, which leaves room for the generator's error. What the device does beyond each limit is reported, and not judged.");

    private static final Erratum GAP = new Erratum(
            "tp1-gap-in-overlaps",
            "The text lets a receiver give a gap within two overlapping zeros, and shows its length only in Figure 9, a drawing that the catalog's copy lacks.",
            "The line itself is released for 3 µs at the end of the first zero. The second lags by the 10 µs of the text's example, and by the 12 µs of 1.2.2.");

    private static final Quantity CONTROL = Quantity.ofSetUp(
                    "usual", "Frames of " + TRIES + " read with usual pulses", "")
            .atLeast(Integer.toString(TRIES));

    private record Stimulus(String id, String pulses, Trial.Shaping shaping) {
        Quantity quantity() {
            return Quantity.demanded(id, "Frames of " + TRIES + " read with " + pulses, "")
                    .atLeast(Integer.toString(TRIES))
                    .presupposing(CONTROL);
        }
    }

    private DecodingCases() {}

    static List<TestCase> all() {
        return List.of(widths(), window(), overlaps());
    }

    private static TestCase widths() {
        return counting(
                PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2.8-pulse", "Received pulses of 25 µs to 70 µs")
                        .purpose(
                                LinkSection.method(
                                        "The device takes pulses of 25 µs to 70 µs.",
                                        "frames are sent whose pulses are just within each limit, and then beyond it, and the acknowledgements are counted."))
                        .errata(ONLY_WITHIN),
                List.of(wide("narrowest", 25.5), wide("widest", 69.5)),
                List.of(wide("narrow", 23), wide("far-too-narrow", 10), wide("wide", 72), wide("far-too-wide", 90)));
    }

    private static TestCase window() {
        var both = new Stimulus(
                "both",
                "bits that are late and early by turns",
                (usual, character, bit) -> List.of(usual.shifted(micros(bit == 0 ? 0 : bit % 2 == 0 ? -6.5 : 32.5))));
        return counting(
                PhysicalSuite.onWire(
                                Tp1Section.ATTACHMENT, "1.2.2.8-window", "Received edges from 7 µs early to 33 µs late")
                        .purpose(
                                LinkSection.method(
                                        "The device takes a bit whose pulse begins up to 7 µs before its place, or up to 33 µs after it.",
                                        "frames are sent whose bits are just within each limit, and then beyond it, and the acknowledgements are counted."))
                        .errata(ONLY_WITHIN),
                List.of(shifted("earliest", -6.5), shifted("latest", 32.5), both),
                List.of(
                        shifted("early", -8),
                        shifted("far-too-early", -20),
                        shifted("late", 35),
                        shifted("far-too-late", 50)));
    }

    private static TestCase overlaps() {
        var gapped = new Stimulus(
                "gap",
                "a gap between the two zeros",
                (usual, character, bit) -> List.of(
                        usual, new Pulse(usual.start().plus(usual.width()).plus(micros(3)), micros(9), DAMPED_VOLTS)));
        return counting(
                PhysicalSuite.onWire(Tp1Section.SIGNAL, "1.1.3", "Overlapping zeros")
                        .purpose(
                                LinkSection.method(
                                        "The device reads zeros that two senders make with a delay between them.",
                                        "each pulse of a frame gets a later and shallower twin, with and without a gap, and the acknowledgements are counted."))
                        .errata(GAP),
                List.of(twinned("lag-10us", 10), twinned("lag-12us", 12), gapped),
                List.of());
    }

    private static TestCase counting(Clause<WireBench> clause, List<Stimulus> within, List<Stimulus> beyond) {
        Quantity[] quantities = Stream.concat(
                        Stream.of(CONTROL), within.stream().map(Stimulus::quantity))
                .toArray(Quantity[]::new);
        return clause.needs(Equipment.BIT_GENERATOR).measures(quantities).steps(bench -> {
            var trial = new Trial(bench);
            bench.begin();

            bench.prepare("Send frames with usual pulses");
            bench.instruments().count(CONTROL, trial.timesRead(Trial.USUAL, TRIES), "Acknowledgements on the line");

            for (Stimulus stimulus : within) {
                bench.step("Send frames with " + stimulus.pulses());
                bench.instruments()
                        .count(
                                stimulus.quantity(),
                                trial.timesRead(stimulus.shaping(), TRIES),
                                "Acknowledgements on the line");
            }
            for (Stimulus stimulus : beyond) {
                bench.step("Send a frame with " + stimulus.pulses() + ", which may be refused");
                bench.measure(
                        "Frame with " + stimulus.pulses(), trial.isRead(stimulus.shaping()) ? "read" : "refused", "");
            }

            bench.step("See that the device still answers");
            bench.confirmAlive();
        });
    }

    private static Stimulus wide(String id, double width) {
        return new Stimulus(
                id,
                "pulses of " + BitTime.formatMicros(micros(width)),
                (usual, character, bit) -> List.of(usual.withWidth(micros(width))));
    }

    private static Stimulus shifted(String id, double offset) {
        String pulses = "bits " + BitTime.formatMicros(micros(offset).abs()) + (offset < 0 ? " early" : " late");
        return new Stimulus(
                id, pulses, (usual, character, bit) -> List.of(bit == 0 ? usual : usual.shifted(micros(offset))));
    }

    private static Stimulus twinned(String id, double lag) {
        return new Stimulus(
                id,
                "a second zero " + BitTime.formatMicros(micros(lag)) + " later",
                (usual, character, bit) ->
                        List.of(usual, usual.shifted(micros(lag)).withDepth(DAMPED_VOLTS)));
    }

    private static Duration micros(double count) {
        return Duration.ofNanos(Math.round(count * 1000));
    }
}
