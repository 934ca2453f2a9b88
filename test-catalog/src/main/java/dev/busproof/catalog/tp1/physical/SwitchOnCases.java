package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** How a device takes being connected, being powered, and a low voltage (KNX 3/2/2, 1.2.1, 1.2.2 and 1.2.2.1). */
final class SwitchOnCases {
    private static final Duration REVERSED = Duration.ofMinutes(1);
    private static final int REQUESTS = 10;

    private static final List<String> PLACES = List.of(
            "next to the supply of a bare segment",
            "as far from the supply as is permitted, on a segment with its full load");

    private SwitchOnCases() {}

    static List<TestCase> all() {
        return List.of(polarity(), lowVoltage(), slowRamp(), hotPlug());
    }

    private static Clause<MonitorBench> clause(String clause, String title, String requirement, String stimulus) {
        return PhysicalSuite.monitored(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .forKind(PhysicalDeclaration.POWER_TESTS);
    }

    private static Clause<MonitorBench> withNeighbour(Clause<MonitorBench> clause) {
        return clause.assisted().parameters(Power.SETTLING_TIME, Neighbour.GROUP);
    }

    private static void beginRunning(MonitorBench bench) {
        bench.begin();
        GroupRead.checkRunning(bench);
    }

    private static TestCase polarity() {
        return withNeighbour(
                        clause(
                                "1.2.1-polarity",
                                "Swapped bus wires",
                                "Swapped wires harm neither the device nor the traffic of others.",
                                "the device is connected the wrong way round for a minute while the tester talks to a second device, and must work afterwards."))
                .waits(REVERSED)
                .steps(bench -> {
                    var power = new Power(bench);
                    beginRunning(bench);
                    Neighbour neighbour = Neighbour.connect(bench);
                    power.disconnect();

                    bench.step("Connect the device the wrong way round, and talk to the second device");
                    Undo removal = bench.restoreAfterwards("Take the swapped wires off", () -> takeOff(bench));
                    bench.instruct(
                            Handling.CONNECT_REVERSED, "Connect the device to the bus with its two wires swapped.");
                    bench.pause(bench.responseTime());
                    neighbour.forgetTraffic();
                    checkTrafficGoesOn(bench, neighbour);

                    bench.step("Connect the device the right way round, and see that it works");
                    takeOff(bench);
                    removal.dismiss();
                    power.connect();
                    GroupRead.checkRunning(bench);
                });
    }

    /** A device that shorts the line stops the tester's interface too. That is its doing if all works again without it. */
    private static void checkTrafficGoesOn(MonitorBench bench, Neighbour neighbour) {
        try {
            neighbour.checkTraffic();
            bench.pause(REVERSED);
            neighbour.checkTraffic();
        } catch (RigFailure stopped) {
            bench.prepare("Take the device off, and see that the traffic comes back");
            takeOff(bench);
            bench.pause(Power.INTERFACE_START);
            neighbour.forgetTraffic();
            neighbour.checkTraffic();
            bench.step("Compare the traffic with and without the device");
            bench.check(
                    new Check("Traffic beside the swapped wires", "as without the device", "none", false, null, null));
        }
    }

    private static void takeOff(MonitorBench bench) {
        bench.instruct(Handling.CUT_FROM_BUS, "Disconnect the device from the bus.");
        bench.pause(bench.responseTime());
    }

    private static TestCase lowVoltage() {
        Quantity voltage = Quantity.ofSetUp("voltage", "Voltage at the device", "V")
                .atLeast("20")
                .atMost("20.3");
        Quantity answers = Quantity.demanded("answers", "Read requests of " + REQUESTS + " that are answered", "")
                .atLeast(Integer.toString(REQUESTS))
                .presupposing(voltage);
        return clause(
                        "1.2.2-low-voltage",
                        "Operation at 20 V",
                        "The device works down to 20 V.",
                        "the supply is lowered to just above that, and the device must answer each of " + REQUESTS
                                + " read requests. Below 20 V it is free to stop.")
                .needs(Equipment.SUPPLY, Equipment.VOLTMETER)
                .measures(voltage, answers)
                .steps(bench -> {
                    beginRunning(bench);

                    bench.prepare("Lower the bus supply to just above 20 V");
                    new Power(bench).setSupply(new BigDecimal("20.15"));
                    bench.instruments().read(voltage, Signal.BUS_VOLTAGE);

                    bench.step("Send read requests, and count the answers");
                    long answered = IntStream.range(0, REQUESTS)
                            .filter(each -> GroupRead.isAnswered(bench))
                            .count();
                    bench.instruments().count(answers, (int) answered, "Responses on the line");
                });
    }

    private static TestCase slowRamp() {
        return withNeighbour(
                        clause(
                                "1.2.2.1-slow-ramp",
                                "Start with the segment",
                                "The device starts when the supply of its segment is switched on.",
                                "the segment is switched off and on with the device at each of two extreme places, and its application must answer."))
                .errata(new Erratum(
                        "tp1-any-topology",
                        "The device must start in any permitted topology, which no test can go through.",
                        "It is tried where the voltage rises fastest, and where it rises slowest."))
                .steps(bench -> {
                    beginRunning(bench);
                    Neighbour neighbour = Neighbour.connect(bench);

                    for (String place : PLACES) {
                        bench.prepare("Switch the segment off and on, with the device " + place);
                        bench.instruct(Handling.SET_UP, "Put the device " + place + ".");
                        new Power(bench).cycleSegment();
                        neighbour.forgetTraffic();
                        neighbour.checkTraffic();

                        bench.step("See that the device has started");
                        GroupRead.checkRunning(bench);
                    }
                });
    }

    private static TestCase hotPlug() {
        return withNeighbour(
                        clause(
                                "1.2.2.1-hot-plug",
                                "Start on a running segment",
                                "The device starts when it is connected to a running segment, and resets no other device.",
                                "a second device is given a value that a reset is shown to clear. It must still have it when the discharged device has been connected and has started."))
                .steps(bench -> {
                    var power = new Power(bench);
                    beginRunning(bench);
                    Neighbour neighbour = Neighbour.connect(bench);

                    bench.prepare("Disconnect the device, and see that a reset clears the value of the second");
                    power.disconnect();
                    power.cycleSegment();
                    int cleared = neighbour.value();
                    int marked = cleared ^ 1;
                    neighbour.write(marked);
                    power.cycleSegment();
                    bench.check(neighbour.holds(cleared));
                    neighbour.write(marked);

                    bench.step("Connect the device, and see that it starts");
                    power.connect();
                    GroupRead.checkRunning(bench);

                    bench.step("See that the second device was not reset");
                    bench.check(neighbour.holds(marked));
                });
    }
}
