package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.Oscilloscope;
import dev.busproof.engine.wave.LogicWaveform;
import dev.busproof.engine.wave.Waveform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;

/** The save and reset signals of a device whose supply fails (KNX 3/2/2, 1.2.2.2). */
final class SwitchOffCases {
    /** The supply is stepped in tenths of a volt. */
    private static final int HIGHEST = 240;

    private static final int LOWEST = 100;
    private static final int WORKING = 200;
    private static final double LOGIC_INTERVAL = 200e-6;

    private static final Erratum THRESHOLD = new Erratum(
            "tp1-save-threshold",
            "The text names 20 V as a maximum for the save signal, and a footnote to 1.2.2 speaks of a save below 18 V.",
            "The signal comes at 20 V or at any lower voltage, and goes at least 1 V above where it came.");

    private static final Erratum WITHOUT_SAVE = new Erratum(
            "tp1-reset-without-save",
            "The reset may not come above the voltage of the save signal, which a device need not have.",
            "Without that signal, the reset may not come at 20 V or more, where the device must work.");

    private SwitchOffCases() {}

    static List<TestCase> all() {
        return List.of(save(), reset());
    }

    private static Clause<WireBench> clause(String clause, String title, String requirement, String stimulus) {
        return PhysicalSuite.onWire(Tp1Section.ATTACHMENT, clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .needs(Equipment.SUPPLY, Equipment.LOGIC_PROBES);
    }

    private static TestCase save() {
        Quantity threshold = Quantity.demanded("save-threshold", "Voltage at which the save signal comes", "V")
                .atMost("20");
        Quantity hysteresis = Quantity.demanded("save-hysteresis", "Hysteresis of the save signal", "V")
                .atLeast("1");
        return clause(
                        "1.2.2.2-save",
                        "Threshold and hysteresis of the save signal",
                        "The save signal comes at no more than 20 V, with a hysteresis of at least 1 V.",
                        "the supply is lowered in steps of 0.1 V until the signal comes, and raised until it goes.")
                .appliesIf(PhysicalDeclaration.SAVE_SIGNAL)
                .needs(Equipment.VOLTMETER)
                .errata(THRESHOLD)
                .measures(threshold, hysteresis)
                .steps(bench -> {
                    var power = new Power(bench);
                    bench.begin();

                    bench.step("Lower the supply until the save signal comes");
                    Change coming = seek(bench, power, HIGHEST, LOWEST, true);
                    bench.instruments().note(threshold, coming.sample(coming.volts(), coming.doubt()));

                    bench.step("Raise the supply until it goes");
                    Change going = seek(bench, power, coming.tenths(), HIGHEST, false);
                    bench.instruments()
                            .note(
                                    hysteresis,
                                    going.sample(
                                            going.volts().subtract(coming.volts()),
                                            going.doubt().add(coming.doubt())));
                });
    }

    /** Between two readings of the voltmeter, the second at that setting of the supply. */
    private record Change(int tenths, Instruments.Sample before, Instruments.Sample after) {
        private static final BigDecimal HALF = new BigDecimal("0.5");

        BigDecimal volts() {
            return before.value().in("V").add(after.value().in("V")).multiply(HALF);
        }

        BigDecimal doubt() {
            BigDecimal step =
                    before.value().in("V").subtract(after.value().in("V")).abs();
            return step.multiply(HALF).add(after.uncertainty().of(after.value()).in("V"));
        }

        Instruments.Sample sample(BigDecimal value, BigDecimal uncertainty) {
            return new Instruments.Sample(
                    new Amount(value, "V"),
                    new Uncertainty(List.of(new Amount(uncertainty.round(new MathContext(2, RoundingMode.UP)), "V"))),
                    after.source());
        }
    }

    /** A signal that never changes may be a probe that has come off, so that is no fail. */
    private static Change seek(WireBench bench, Power power, int from, int to, boolean wanted) {
        power.setSupply(BigDecimal.valueOf(from, 1));
        requireSave(bench, !wanted, from);
        int tenths = from;
        Instruments.Sample before;
        do {
            before = bench.instruments().sample(Signal.BUS_VOLTAGE);
            tenths += Integer.signum(to - from);
            power.setSupply(BigDecimal.valueOf(tenths, 1));
        } while (tenths != to && isActive(bench, Probe.SAVE) != wanted);
        requireSave(bench, wanted, tenths);
        return new Change(tenths, before, bench.instruments().sample(Signal.BUS_VOLTAGE));
    }

    private static void requireSave(WireBench bench, boolean wanted, int tenths) {
        boolean active = isActive(bench, Probe.SAVE);
        bench.presuppose(
                new Check(
                        "Save signal at " + BigDecimal.valueOf(tenths, 1) + " V",
                        state(wanted),
                        state(active),
                        active == wanted,
                        null,
                        null),
                "The probe shows no change of the signal within the range of the sweep.");
    }

    private static TestCase reset() {
        Quantity early = Quantity.demanded("early-resets", "Steps of the supply with a reset that is not yet due", "")
                .atMost("0");
        Quantity lead = Quantity.demanded("reset-lead", "Time from the reset to the end of the hold-up", "ms")
                .atLeast("0");
        return clause(
                        "1.2.2.2-reset",
                        "Reset after the save signal and within the hold-up time",
                        "The reset comes at no higher voltage than the save signal, and before the power converter gives out.",
                        "both signals are watched while the supply is lowered in steps of 0.1 V. Then the power is cut, and the reset is timed against the output of the converter.")
                .dependsOn(PhysicalDeclaration.SAVE_SIGNAL)
                .dependsOn(Tp1Declaration.REMOTE_POWERED)
                .parameters(Power.SETTLING_TIME)
                .errata(WITHOUT_SAVE)
                .measures(early, lead)
                .steps(bench -> {
                    var power = new Power(bench);
                    bench.begin();
                    bench.check(new Check(
                            "Reset signal of the running device",
                            state(false),
                            state(isActive(bench, Probe.RESET)),
                            !isActive(bench, Probe.RESET),
                            null,
                            null));

                    bench.step("Lower the supply, and watch for a reset that is not yet due");
                    bench.instruments().count(early, earlyResets(bench, power), "Logic probes");

                    bench.prepare("Raise the supply, and let the device start");
                    power.setSupply(BigDecimal.valueOf(HIGHEST, 1));
                    power.awaitStart();

                    bench.step("Cut the power, and time the reset against the output of the converter");
                    bench.instruments().note(lead, resetLead(bench, power));
                });
    }

    private static int earlyResets(WireBench bench, Power power) {
        boolean saves = bench.declared(PhysicalDeclaration.SAVE_SIGNAL);
        int early = 0;
        for (int tenths = HIGHEST; tenths > (saves ? LOWEST : WORKING); tenths--) {
            power.setSupply(BigDecimal.valueOf(tenths, 1));
            boolean reset = isActive(bench, Probe.RESET);
            if (saves && isActive(bench, Probe.SAVE)) {
                return early;
            }
            early += reset ? 1 : 0;
        }
        if (saves) {
            requireSave(bench, true, LOWEST + 1);
        }
        return early;
    }

    private static Instruments.Sample resetLead(WireBench bench, Power power) {
        var scope = new Scope(bench);
        Instant from = scope.start();
        if (bench.declared(Tp1Declaration.REMOTE_POWERED)) {
            power.switchRemoteSupplyOff();
        } else {
            power.disconnect();
        }
        Oscilloscope.Recording recording =
                scope.fetch(LOGIC_INTERVAL, from, bench.now(), List.of(Probe.RESET, Probe.SUPPLY_GOOD));
        List<Waveform> channels = recording.capture().channels();
        double seconds = firstChange(bench, channels.get(1)) - firstChange(bench, channels.get(0));
        return new Instruments.Sample(
                milliseconds(seconds), new Uncertainty(List.of(milliseconds(LOGIC_INTERVAL))), recording.source());
    }

    private static double firstChange(WireBench bench, Waveform channel) {
        OptionalDouble first = ((LogicWaveform) channel).edges().findFirst();
        if (first.isEmpty()) {
            bench.presuppose(
                    bench.missing("Change of " + channel.name(), "one"),
                    "The probe shows no change within the discharge time.");
        }
        return first.orElseThrow();
    }

    private static Amount milliseconds(double seconds) {
        return new Amount(BigDecimal.valueOf(seconds * 1000).setScale(1, RoundingMode.HALF_EVEN), "ms");
    }

    private static boolean isActive(WireBench bench, Probe probe) {
        var scope = new Scope(bench);
        Waveform level = scope.logic(probe, LOGIC_INTERVAL, scope.start());
        return level.lowest(level.start(), level.end()) > 0;
    }

    private static String state(boolean active) {
        return active ? "active" : "inactive";
    }
}
