package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Quantity;
import java.util.List;

/** The times of the pulses that a device sends. */
final class CodingCases {
    private static final String FRAME = "a read request makes the device send, and ";

    private static final Erratum RATE_TOLERANCE = new Erratum(
            "tp1-bit-rate-tolerance",
            "Figure 1 gives the bit rate without a tolerance.",
            "Figure 20 lets the parity bit, nine bits after the start bit, be 2 µs off. That comes to 9579.6 Bd to 9620.5 Bd over those nine bits.");

    private static final Erratum WHERE_TIMED = new Erratum(
            "tp1-where-pulses-are-timed",
            "Figure 20 limits the signal that drives the transmitter, which many devices keep within one chip.",
            "The times are taken from that signal where a capture has it as logic levels, and else from the bus voltage at half the depth of each pulse.");

    private static final Erratum TWO_SAMPLES = new Erratum(
            "tp1-delay-of-two-units",
            "The 12 µs bind two attachment units and the cable together, and the text gives none of the three a share.",
            "Both units are samples of the device, with the longest permitted cable between them, so that the sum can be charged to it.");

    private CodingCases() {}

    static List<TestCase> all() {
        return List.of(bitRate(), pulseWidth(), pulsePosition(), delay());
    }

    private static TestCase bitRate() {
        return Scope.measuringTimes(
                PhysicalSuite.onWire(Tp1Section.MEDIUM, "1-baud", "Bit rate of 9600 Bd")
                        .purpose(
                                LinkSection.method(
                                        "The device sends 9600 bits a second.",
                                        FRAME
                                                + "each character is timed from its start bit to its parity bit, where that is a zero."))
                        .errata(RATE_TOLERANCE),
                Quantity.demanded("bit-rate", "Bit rate", "Bd")
                        .atLeast("9579.6")
                        .atMost("9620.5")
                        .under(Scope.ALONE)
                        .readAs(Feature.BIT_RATE),
                Probe.BUS_VOLTAGE);
    }

    private static TestCase pulseWidth() {
        return Scope.measuringTimes(
                PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2.7-pulse", "Sent pulses of 34 µs to 36 µs")
                        .purpose(LinkSection.method(
                                "Each pulse that the device sends is 34 µs to 36 µs wide.",
                                FRAME + "every pulse of its frame is measured."))
                        .errata(WHERE_TIMED),
                Quantity.demanded("pulse-width", "Width of a pulse", "µs")
                        .atLeast("34")
                        .atMost("36")
                        .under(Scope.ALONE)
                        .readAs(Feature.PULSE_WIDTH),
                Probe.BUS_VOLTAGE);
    }

    private static TestCase pulsePosition() {
        return Scope.measuringTimes(
                PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2.7-position", "Sent bits within 2 µs of their place")
                        .purpose(LinkSection.method(
                                "Each pulse begins a whole number of bit times after its start bit, to within 2 µs.",
                                FRAME + "every pulse of its frame is held against the grid of its character."))
                        .errata(WHERE_TIMED),
                Quantity.demanded("pulse-offset", "Offset of a pulse", "µs")
                        .atLeast("-2")
                        .atMost("2")
                        .under(Scope.ALONE)
                        .readAs(Feature.PULSE_OFFSET),
                Probe.BUS_VOLTAGE);
    }

    private static TestCase delay() {
        return Scope.measuringTimes(
                PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2-delay", "Delay from end to end of at most 12 µs")
                        .purpose(
                                LinkSection.method(
                                        "A bit takes at most 12 µs through one attachment unit, the cable and another.",
                                        FRAME
                                                + "each pulse is timed from the input of its transmitter to the output of a second sample's receiver."))
                        .errata(TWO_SAMPLES),
                Quantity.demanded("delay", "Delay of a pulse", "µs")
                        .atMost("12")
                        .under(
                                new Condition("Cable", "700", "m"),
                                new Condition(
                                        "Channels", "input of the transmitter, and output of the far receiver", ""))
                        .readAs(Feature.DELAY),
                Probe.TRANSMIT,
                Probe.FAR_RECEIVE);
    }
}
