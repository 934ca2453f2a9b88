package dev.busproof.catalog.couplers.serial;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.BeyondEquipment;

/** The figures that 9/3 sets for the PC side of a serial data interface. */
final class SerialSignalCases {
    private static final int LEAST_RATE = 9600;
    private static final Quantity BAUD_RATE = Quantity.demanded(
                    "baud-rate", "Highest nominal rate at which it works", "")
            .atLeast(Integer.toString(LEAST_RATE))
            .under(new Condition("Counted in", "symbols a second", ""));
    private static final Quantity DTR_DELAY = Quantity.demanded(
                    "dtr-delay", "Time from DTR going positive to its first start bit", "ms")
            .atLeast("100")
            .under(new Condition("PC", "sends its first request 200 ms after DTR", ""));

    private static final Erratum TIMING = new Erratum(
            "couplers-serial-timing",
            "The text sets 9.6 kBd as the least rate and gives no tolerance. It does not say which side must keep the 100 ms after DTR.",
            "The nominal rate is judged, as a count; on a rig it is that of the port at which the interface answers. The PC stays silent for 200 ms, and the interface must send nothing in the first 100 ms. The rise of its output to the idle level is no signal. How soon it is ready is not judged.");
    private static final Erratum ONLY_THE_EXCEPTIONS = new Erratum(
            "couplers-serial-base-standards",
            "The clause calls for V.28 or EIA/TIA-562, and prints only where KNX departs from them.",
            "Only the printed figures are judged; this catalog covers neither standard. Whether the interface notices that the PC is gone is the test of 2.7.1.");

    private SerialSignalCases() {}

    static TestCase rs232() {
        Quantity positive = output("output-positive", "Positive output level").atLeast("3");
        Quantity negative = output("output-negative", "Negative output level").atMost("-3");
        Quantity at5 = resistanceAt("5").atLeast("2500");
        Quantity at9 = resistanceAt("9").atLeast("2500");
        Quantity at15 = resistanceAt("15").atLeast("150");
        return SerialBench.clause("2.1.2", "Levels and timing of RS-232")
                .purpose(
                        "Fed with the least levels of a PC, the interface gives at least 3 V of either sign. Its inputs do not load the PC too much, it reaches 9600 Bd, and it waits after DTR.")
                .appliesIf(CouplersDeclaration.RS232)
                .errata(
                        TIMING,
                        ONLY_THE_EXCEPTIONS,
                        new Erratum(
                                "couplers-rs232-points",
                                "The text gives ranges for the input resistance and no points within them. Its load of 3000 Ω is named for the PC's output only.",
                                "The resistance is read at 5 V, 9 V and 15 V, and the lowest of all inputs and both signs counts. The data output is read into 3000 Ω, after an input has borne 15 V. CTS is not read, since FT1.2 does not move it."))
                .needs(Equipment.OSCILLOSCOPE, Equipment.SOURCE_METER)
                .measures(positive, negative, at5, at9, at15, BAUD_RATE, DTR_DELAY)
                .steps(bench -> {
                    Ft12Host pc = readTiming(bench);

                    bench.step("Read the input resistance at 5 V, 9 V and 15 V");
                    readResistance(bench, 5, at5, Signal.SERIAL_INPUT_5V);
                    readResistance(bench, 9, at9, Signal.SERIAL_INPUT_9V);
                    readResistance(bench, 15, at15, Signal.SERIAL_INPUT_15V);

                    bench.step("Read the levels of an answer");
                    bench.instruct(
                            Handling.SET_UP,
                            "Connect the PC again, with its levels limited to ±5 V, and confirm these at the interface's plug. Load the data output of the interface with 3000 Ω, and arm the oscilloscope on it.");
                    bench.check(pc.ask(bench.parameter(Timing.RESTART_TIMEOUT)));
                    bench.instruments().read(positive, Signal.SERIAL_HIGH);
                    bench.instruments().read(negative, Signal.SERIAL_LOW);
                });
    }

    static TestCase rs562() {
        return SerialBench.clause("2.1.3", "Timing of RS-562")
                .purpose(
                        "The interface reaches 9600 Bd, and waits after DTR. Its levels stand in EIA/TIA-562, which this catalog does not cover.")
                .appliesIf(CouplersDeclaration.RS562)
                .errata(TIMING, ONLY_THE_EXCEPTIONS)
                .needs(Equipment.OSCILLOSCOPE)
                .measures(BAUD_RATE, DTR_DELAY)
                .steps(bench -> {
                    var unused = readTiming(bench);
                });
    }

    private static void readResistance(SerialBench bench, int volts, Quantity resistance, Signal signal) {
        bench.instruct(
                Handling.SET_UP,
                "With the PC unplugged, try TxD, DTR and RTS at +" + volts + " V and at −" + volts
                        + " V. Leave the source meter on the input and in the direction with the lowest resistance.");
        bench.instruments().read(resistance, signal);
    }

    private static Ft12Host readTiming(SerialBench bench) {
        bench.prepare("Arm the oscilloscope");
        bench.instruct(
                Handling.SET_UP,
                "Connect the oscilloscope to DTR and to the data output of the interface, and arm it for one rising edge of DTR.");
        Ft12Host pc = bench.prepareHost();
        if (pc.baud() < LEAST_RATE) {
            throw new BeyondEquipment("The rig's port runs at " + pc.baud()
                    + " Bd, which cannot show that the interface reaches " + LEAST_RATE + ".");
        }
        bench.step("Read the time from DTR to the first start bit, and note the rate");
        bench.instruments().read(DTR_DELAY, Signal.SERIAL_DTR_DELAY);
        bench.instruments().count(BAUD_RATE, pc.baud(), "The serial port at which the interface answered");
        return pc;
    }

    private static Quantity output(String id, String title) {
        return Quantity.demanded(id, title, "V")
                .under(new Condition("Levels from the PC", "±5", "V"), new Condition("Load", "3000", "Ω"));
    }

    private static Quantity resistanceAt(String volts) {
        return Quantity.demanded("resistance-" + volts + "v", "Lowest input resistance at " + volts + " V", "Ω")
                .under(new Condition("Input voltage", "±" + volts, "V"));
    }
}
