package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.Tp1Section;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.operator.Handling;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What the power converter of a device does to the line over time (KNX 3/2/2, 1.1.1, 1.2.2.1 and 1.2.2.3). */
final class LoadCases {
    private static final Duration LEAD = Duration.ofMillis(10);
    private static final Duration WATCH = Duration.ofMillis(100);

    private static final Erratum SLOPES = new Erratum(
            "tp1-slopes",
            "The text limits slopes without a bandwidth, and over a short enough time any noise exceeds them.",
            "A slope is that between the means of two neighbouring bit times. Telegrams, and ten bit times after each, are left out.");

    private static final Erratum DISTURBANCE = new Erratum(
            "tp1-disturbance",
            "The text does not say what counts as a disturbance of the signal.",
            "It lasts from the first to the last moment at which the line is more than 0.45 V from its resting levels. That is the least drop at which a receiver may turn on.");

    private LoadCases() {}

    static List<TestCase> all() {
        return List.of(
                idleSlope(),
                currentSlope(
                        slopeClause(
                                        "1.2.2.3-slope",
                                        "Slope of the bus current",
                                        "a device that is not operated by hand",
                                        "0.5")
                                .appliesIf(PhysicalDeclaration.WITHOUT_CONTROLS),
                        "0.5"),
                currentSlope(
                        slopeClause(
                                "1.2.2.3-slope-manual",
                                "Slope of the bus current when operated by hand",
                                "a device that is operated by hand, as of any other,",
                                "2.5"),
                        "2.5"),
                disturbance());
    }

    private static TestCase idleSlope() {
        Quantity own = Quantity.ofSetUp("line-slope", "Steepest slope without the device", "mV/ms")
                .atMost("50")
                .under(new Condition("Device", "disconnected", ""));
        Quantity idle = Quantity.ofSetUp("idle-time", "Time without telegrams", "ms")
                .atLeast("40")
                .readAs(Feature.IDLE_TIME);
        Quantity slope = Quantity.demanded("idle-slope", "Steepest slope of the idle line", "mV/ms")
                .atMost("400")
                .presupposing(own, Scope.CHARACTERS, idle)
                .readAs(Feature.IDLE_SLOPE);
        return PhysicalSuite.onWire(Tp1Section.SIGNAL, "1.1.1-slope", "Slope of the idle line")
                .purpose(
                        LinkSection.method(
                                "With the device connected, the idle line changes by at most 400 mV/ms.",
                                "the line is recorded without the device, and then from a frame of the device until well after it."))
                .needs(Equipment.BUS_OSCILLOSCOPE)
                .parameters(Power.SETTLING_TIME)
                .errata(SLOPES)
                .measures(own, Scope.CHARACTERS, idle, slope)
                .steps(bench -> {
                    var scope = new Scope(bench);
                    var power = new Power(bench);
                    bench.begin();

                    bench.prepare("Record the line without the device");
                    power.disconnect();
                    Instant from = scope.start();
                    scope.read(
                            List.of(own.readAs(Feature.IDLE_SLOPE)),
                            from,
                            from.plus(WATCH),
                            List.of(Probe.BUS_VOLTAGE));
                    power.connect();
                    power.awaitStart();

                    bench.step("Make the device send, and record the line after its frame");
                    Seen frame = scope.recordFrame(bench);
                    scope.read(
                            List.of(Scope.CHARACTERS, idle, slope),
                            frame.start().minus(Scope.MARGIN),
                            frame.end().plus(WATCH),
                            List.of(Probe.BUS_VOLTAGE));
                });
    }

    private static Clause<WireBench> slopeClause(String clause, String title, String device, String most) {
        return PhysicalSuite.onWire(Tp1Section.ATTACHMENT, clause, title)
                .purpose(LinkSection.method(
                        "The bus current of " + device + " changes by at most " + most + " mA/ms.",
                        "a current probe records it while the application goes to its highest consumption and back."))
                .appliesIf(Tp1Declaration.STANDARD_LOAD);
    }

    private static TestCase currentSlope(Clause<WireBench> clause, String most) {
        Quantity steady = Quantity.ofSetUp("device-current", "Current that shows the device connected", "mA")
                .atLeast("0.1")
                .readAs(Feature.STEADY_CURRENT);
        Quantity slope = Quantity.demanded("current-slope", "Steepest slope of the current", "mA/ms")
                .atMost(most)
                .under(new Condition("Application", "goes to its highest consumption and back", ""))
                .presupposing(steady)
                .readAs(Feature.CURRENT_SLOPE);
        return clause.needs(Equipment.CURRENT_PROBE)
                .errata(SLOPES)
                .measures(steady, slope)
                .steps(bench -> {
                    var scope = new Scope(bench);
                    bench.begin();

                    bench.step("Change the load of the application, and record the current");
                    Instant from = scope.start();
                    bench.pause(LEAD);
                    bench.instruct(
                            Handling.CHANGE_LOAD,
                            "Bring the application to its highest consumption and back. Use its controls, if it has any.");
                    scope.read(List.of(steady, slope), from, bench.now().plus(WATCH), List.of(Probe.BUS_CURRENT));
                });
    }

    private static TestCase disturbance() {
        Quantity step = Quantity.ofSetUp("current-step", "Rise of the current that shows the device plugged in", "mA")
                .atLeast("0.1")
                .readAs(Feature.CURRENT_STEP);
        Quantity length = Quantity.demanded("disturbance", "Length of the disturbance", "ms")
                .atMost("20")
                .under(new Condition("Contact", "free of bounce", ""), new Condition("Device", "discharged", ""))
                .presupposing(step)
                .readAs(Feature.DISTURBANCE);
        return PhysicalSuite.onWire(Tp1Section.ATTACHMENT, "1.2.2.1-disturbance", "Disturbance from plugging in")
                .purpose(LinkSection.method(
                        "Connecting the device to a running segment disturbs the signal for at most 20 ms.",
                        "the voltage and the current are recorded while the discharged device is connected."))
                .needs(Equipment.BUS_OSCILLOSCOPE, Equipment.CURRENT_PROBE)
                .parameters(Power.SETTLING_TIME)
                .errata(DISTURBANCE)
                .measures(step, length)
                .steps(bench -> {
                    var scope = new Scope(bench);
                    var power = new Power(bench);
                    bench.begin();

                    bench.prepare("Disconnect the device, and let it discharge");
                    power.disconnect();

                    bench.step("Connect the device, and record the line");
                    Instant from = scope.start();
                    bench.pause(LEAD);
                    power.connect();
                    scope.read(
                            List.of(step, length),
                            from,
                            bench.now().plus(WATCH),
                            List.of(Probe.BUS_VOLTAGE, Probe.BUS_CURRENT));
                    power.awaitStart();
                });
    }
}
