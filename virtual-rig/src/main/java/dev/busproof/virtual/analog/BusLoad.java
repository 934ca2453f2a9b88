package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;
import java.util.function.Predicate;

/** What a device does to the direct voltage of its line (KNX 3/2/2, 1.2.2.3). Volts and amperes throughout. */
public final class BusLoad {
    /** A device that draws nothing. */
    public static final BusLoad NONE = new BusLoad(false, fault -> false);

    private static final double CONVERTER_WATTS = 0.13;
    private static final double OVERDRAWING_WATTS = 0.25;
    private static final double QUIESCENT_CURRENT = 0.0006;
    private static final double LOWEST_WORKING_VOLTAGE = 12;
    private static final double SUPPRESSOR_KNEE = 30.5;
    private static final double SUPPRESSOR_OHMS = 100;
    private static final double SENDING_DROP = 9.5;
    private static final double SENDING_CURRENT = 0.3;

    /** Of the choke and the cable. */
    private static final double LINE_OHMS = 5;

    private final boolean present;
    private final Predicate<Fault> seeded;

    private BusLoad(boolean present, Predicate<Fault> seeded) {
        this.present = present;
        this.seeded = seeded;
    }

    /** A transceiver with a switching converter, which draws the more current the lower the voltage is. */
    public static BusLoad transceiver(Predicate<Fault> seeded) {
        return new BusLoad(true, seeded);
    }

    double current(double supply) {
        if (!present || supply < LOWEST_WORKING_VOLTAGE) {
            return 0;
        }
        if (seeded.test(AnalogFault.TRANSMITTER_STUCK_ON)) {
            return SENDING_CURRENT;
        }
        double watts =
                seeded.test(AnalogFault.CONVERTER_OVERDRAWS_AT_LOW_VOLTAGE) ? OVERDRAWING_WATTS : CONVERTER_WATTS;
        double leak = seeded.test(AnalogFault.SUPPRESSOR_CONDUCTS_EARLY)
                ? Math.max(0, supply - SUPPRESSOR_KNEE) / SUPPRESSOR_OHMS
                : 0;
        return QUIESCENT_CURRENT + watts / supply + leak;
    }

    double terminalVoltage(double supply) {
        return supply - (seeded.test(AnalogFault.TRANSMITTER_STUCK_ON) ? SENDING_DROP : current(supply) * LINE_OHMS);
    }
}
