package dev.busproof.catalog.tp1;

import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Quantity;
import java.util.List;

/** The requirements that a multimeter can judge. */
final class DirectCurrentCases {
    private static final String LEAST_CURRENT = "0.5";

    private static final Condition IDLE = new Condition("Line", "idle", "");
    private static final Condition DISCONNECTED = new Condition("Device", "disconnected", "");
    private static final Condition FULL_LOAD = new Condition("Application", "at its highest consumption", "");

    private static final Quantity OPEN_LINE = Quantity.ofSetUp("line-voltage", "Line voltage without the device", "V")
            .atLeast("23")
            .atMost("32")
            .under(IDLE, DISCONNECTED);

    private static final Erratum OWN_METHOD = new Erratum(
            "tp1-dc-method",
            "3/2/2 sets limits and gives no procedure. The test methods stand in Part 8/2, which this catalog does not cover.",
            "The method is Busproof's own. A device counts as connected if it draws at least " + LEAST_CURRENT
                    + " mA; with less the case stays open.");
    private static final Erratum CHARGED_TO_DEVICE = new Erratum(
            "tp1-voltage-of-the-line",
            "The limits on the direct voltage bind a whole segment, and a weak supply breaks them as well as a device does.",
            "They are charged to the device only on a line that has 23 V to 32 V without it. On any other line the case stays open.");
    private static final Erratum TWO_VOLTAGES = new Erratum(
            "tp1-current-voltages",
            "Figure 11 limits the current from 20 V to 32 V and gives no tolerance. The clause also speaks of a current that the manufacturer specifies, which may be another.",
            "The current is read at both ends of the range, each held to 0.2 V. The 12 mA bind a device that is declared a standard load.");

    private DirectCurrentCases() {}

    static List<TestCase> all() {
        return List.of(idleLevel(), voltageAtDevice(), current());
    }

    private static TestCase idleLevel() {
        Quantity drawn = presence(IDLE);
        Quantity level = Quantity.demanded("idle-voltage", "Idle voltage with the device", "V")
                .atLeast("21")
                .atMost("32")
                .under(IDLE)
                .presupposing(OPEN_LINE, drawn);
        return onMeters(Tp1Section.SIGNAL.clause("1.1.1-dc", "Direct voltage of the idle line"))
                .purpose("With the device connected and not sending, the line stays between 21 V and 32 V.")
                .errata(CHARGED_TO_DEVICE)
                .measures(OPEN_LINE, drawn, level)
                .steps(bench -> {
                    bench.prepareIdle();
                    bench.readVoltageWithoutDevice(OPEN_LINE);

                    bench.step("Read the current and the voltage with the device idle");
                    bench.readCurrent(drawn);
                    bench.readVoltage(level);
                });
    }

    private static TestCase voltageAtDevice() {
        Quantity drawn = presence(IDLE, FULL_LOAD);
        Quantity level = Quantity.demanded("terminal-voltage", "Voltage at the device", "V")
                .atLeast("21")
                .under(IDLE, FULL_LOAD)
                .presupposing(OPEN_LINE, drawn);
        return onMeters(Tp1Section.ATTACHMENT.clause("1.2.2-voltage", "Voltage at the device under load"))
                .purpose("At its place on the segment and at its highest consumption, the device still has 21 V.")
                .errata(CHARGED_TO_DEVICE)
                .measures(OPEN_LINE, drawn, level)
                .steps(bench -> {
                    bench.prepareHighestConsumption();
                    bench.readVoltageWithoutDevice(OPEN_LINE);

                    bench.step("Read the current and the voltage with the device under load");
                    bench.readCurrent(drawn);
                    bench.readVoltage(level);
                });
    }

    private static TestCase current() {
        Quantity low = supplyAt("20", "19.8", "20.2");
        Quantity high = supplyAt("32", "31.8", "32.2");
        Quantity atLow = currentAt("20", low);
        Quantity atHigh = currentAt("32", high);
        return onMeters(Tp1Section.ATTACHMENT.clause("1.2.2.3-current", "Bus current of a standard device"))
                .purpose("At its highest consumption the device draws no more than 12 mA, at 20 V and at 32 V.")
                .appliesIf(Tp1Declaration.STANDARD_LOAD)
                .errata(TWO_VOLTAGES)
                .measures(low, atLow, high, atHigh)
                .steps(bench -> {
                    bench.prepareHighestConsumption();

                    bench.supply("20");
                    bench.step("Read the voltage and the current at 20 V");
                    bench.readVoltage(low);
                    bench.readCurrent(atLow);

                    bench.supply("32");
                    bench.step("Read the voltage and the current at 32 V");
                    bench.readVoltage(high);
                    bench.readCurrent(atHigh);
                });
    }

    private static Clause<SupplyBench> onMeters(Clause<SupplyBench> clause) {
        return clause.needs(Equipment.VOLTMETER, Equipment.AMMETER)
                .onlyIsolated()
                .parameters(SupplyBench.SETTLING_TIME)
                .errata(OWN_METHOD);
    }

    private static Quantity presence(Condition... conditions) {
        return Quantity.ofSetUp("device-current", "Current that shows the device connected", "mA")
                .atLeast(LEAST_CURRENT)
                .under(conditions);
    }

    private static Quantity supplyAt(String volts, String min, String max) {
        return Quantity.ofSetUp("voltage-" + volts + "v", "Voltage at the " + volts + " V point", "V")
                .atLeast(min)
                .atMost(max)
                .under(FULL_LOAD);
    }

    private static Quantity currentAt(String volts, Quantity supply) {
        return Quantity.demanded("current-" + volts + "v", "Bus current at " + volts + " V", "mA")
                .atMost("12")
                .meaninglessBelow(LEAST_CURRENT)
                .under(new Condition("Bus voltage", volts, "V"), FULL_LOAD)
                .presupposing(supply);
    }
}
