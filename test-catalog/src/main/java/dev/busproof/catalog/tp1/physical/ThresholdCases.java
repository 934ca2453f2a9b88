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
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.settings.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The drops at which the receiver of a device turns on and off (KNX 3/2/2, 1.2.2.6). */
final class ThresholdCases {
    private static final int USUAL_MILLIVOLTS = (int) (Pulse.USUAL_DEPTH * 1000);
    private static final int RESOLUTION_MILLIVOLTS = 6;

    private static final Parameter<Integer> GENERATOR_ERROR = Parameter.named(
                    "generator-millivolts",
                    "Uncertainty of the generator in mV",
                    "Expanded, of the depth of a pulse at the terminals of the device.")
            .integer("5", "1", "500");

    private static final Erratum BY_ACKNOWLEDGEMENT = new Erratum(
            "tp1-thresholds-from-outside",
            "Figure 18 limits a comparator whose output many devices keep within one chip.",
            "The acknowledgement shows its state. A frame of shallow pulses is read only if they turn it on. A frame with a shelf across a zero and a one is read only if that lets it turn off.");

    private static final Quantity ON = Quantity.demanded("on-threshold", "Drop at which the receiver turns on", "V")
            .atLeast("0.45")
            .atMost("0.7");

    private static final Quantity OFF = Quantity.demanded("off-threshold", "Drop at which the receiver turns off", "V")
            .atLeast("0.09")
            .atMost("0.45");

    private static final Quantity HYSTERESIS =
            Quantity.demanded("hysteresis", "Hysteresis of the receiver", "V").atLeast("0.05");

    /** A value, and how far the truth may be from it. */
    private record Millivolts(double value, double doubt) {
        Millivolts minus(Millivolts other) {
            return new Millivolts(value - other.value, doubt + other.doubt);
        }

        Instruments.Sample sample() {
            return new Instruments.Sample(amount(value), new Uncertainty(List.of(amount(doubt))), "Pulse generator");
        }

        private static Amount amount(double millivolts) {
            return new Amount(BigDecimal.valueOf(millivolts), "mV");
        }
    }

    private ThresholdCases() {}

    static List<TestCase> all() {
        return List.of(
                measuring(
                        clause(
                                "1.2.2.6-on",
                                "Threshold at which the receiver turns on",
                                "The receiver turns on at a drop of 0.45 V to 0.7 V.",
                                "the depth of all pulses of a frame is narrowed down from both sides to where the device just acknowledges."),
                        ON,
                        ThresholdCases::turningOn),
                measuring(
                        clause(
                                "1.2.2.6-off",
                                "Threshold at which the receiver turns off",
                                "The receiver turns off at a drop of 0.09 V to 0.45 V.",
                                "one pulse of a frame ends in a shelf, whose depth is narrowed down from both sides to where the device just acknowledges."),
                        OFF,
                        ThresholdCases::turningOff),
                measuring(
                        clause(
                                "1.2.2.6-hysteresis",
                                "Hysteresis of the receiver",
                                "The two thresholds of the receiver lie at least 50 mV apart.",
                                "both are narrowed down by frames with shallow pulses and with a shelf, and one is taken from the other."),
                        HYSTERESIS,
                        bench -> turningOn(bench).minus(turningOff(bench))));
    }

    private static Clause<WireBench> clause(String clause, String title, String requirement, String stimulus) {
        return PhysicalSuite.onWire(Tp1Section.ATTACHMENT, clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .needs(Equipment.BIT_GENERATOR)
                .parameters(GENERATOR_ERROR)
                .errata(BY_ACKNOWLEDGEMENT);
    }

    private static TestCase measuring(
            Clause<WireBench> clause, Quantity quantity, Function<WireBench, Millivolts> search) {
        return clause.measures(quantity).steps(bench -> {
            bench.begin();
            requireReading(bench, "See that the device reads a frame of usual pulses");

            Millivolts found = search.apply(bench);

            requireReading(bench, "See that it still does");
            bench.instruments().note(quantity, found.sample());
        });
    }

    private static void requireReading(WireBench bench, String title) {
        bench.prepare(title);
        boolean read = new Trial(bench).isRead(Trial.USUAL);
        bench.check(new Check("Acknowledgement", "one", read ? "one" : "nothing", read, bench.lastSentNumber(), null));
    }

    private static Millivolts turningOn(WireBench bench) {
        bench.step("Find the shallowest pulses that the device reads");
        return narrowDown(
                bench, depth -> isRead(bench, (usual, character, bit) -> List.of(usual.withDepth(depth / 1000.0))));
    }

    /** A control field of low priority begins with three zeros and a one. The shelf hides the edge of the last zero, and covers the one. */
    private static Millivolts turningOff(WireBench bench) {
        bench.step("Find the deepest shelf on which the receiver turns off");
        return narrowDown(
                bench,
                depth -> !isRead(
                        bench,
                        (usual, character, bit) -> character == 0 && bit == 1
                                ? List.of(usual, usual.withDepth(depth / 1000.0).withWidth(BitTime.bits(3, -20)))
                                : List.of(usual)));
    }

    /** A frame that is lost by chance would send the search the wrong way, so it gets a second try. */
    private static boolean isRead(WireBench bench, Trial.Shaping shaping) {
        var trial = new Trial(bench);
        return IntStream.range(0, 2).anyMatch(each -> trial.isRead(shaping));
    }

    /** @param holdsOn whether the receiver is on at a depth, as it is at the usual one and is not at none */
    private static Millivolts narrowDown(WireBench bench, IntPredicate holdsOn) {
        int off = 0;
        int on = USUAL_MILLIVOLTS;
        while (on - off > RESOLUTION_MILLIVOLTS) {
            int middle = (on + off) / 2;
            if (holdsOn.test(middle)) {
                on = middle;
            } else {
                off = middle;
            }
        }
        return new Millivolts((on + off) / 2.0, (on - off) / 2.0 + bench.parameter(GENERATOR_ERROR));
    }
}
