package dev.busproof.virtual.analog;

import dev.busproof.virtual.Fault;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** What the converter of a connected device draws over time, and what that does to the line. Volts, amperes and seconds. */
final class Consumption {
    private static final double STEADY = 0.005;
    private static final double LOAD_STEP = 0.003;
    private static final double LOAD_TIME = 0.04;
    private static final double CHARGING = 0.02;
    private static final double BURST_VOLTS = 0.15;
    private static final double BURST_HERTZ = 1000;

    private final Predicate<Fault> seeded;
    private double pluggedIn = Double.NEGATIVE_INFINITY;
    private double loadChanged = Double.NEGATIVE_INFINITY;

    Consumption(Predicate<Fault> seeded) {
        this.seeded = seeded;
    }

    void plugIn(double time) {
        pluggedIn = time;
    }

    void changeLoad(double time) {
        loadChanged = time;
    }

    DoubleUnaryOperator current() {
        double charging = chargingTime();
        double ramp = Double.isFinite(loadChanged) ? rampTime() : 1;
        return time -> {
            double load = share((time - loadChanged) / ramp) - share((time - loadChanged - LOAD_TIME) / ramp);
            return charges(time, charging) ? CHARGING : STEADY + LOAD_STEP * load;
        };
    }

    /** How far it pulls the line down. */
    DoubleUnaryOperator sag() {
        double charging = chargingTime();
        double depth = charging > 0 && seeded.test(PowerFault.INRUSH_NOT_LIMITED) ? 22 : 1;
        boolean bursts = seeded.test(PowerFault.CONVERTER_BURSTS);
        return time -> (charges(time, charging) ? depth : 0)
                + (bursts ? BURST_VOLTS * Math.sin(2 * Math.PI * BURST_HERTZ * time) : 0);
    }

    private boolean charges(double time, double charging) {
        return time >= pluggedIn && time < pluggedIn + charging;
    }

    private double chargingTime() {
        if (!Double.isFinite(pluggedIn)) {
            return 0;
        }
        return seeded.test(PowerFault.CHARGES_TOO_LONG)
                ? 0.035
                : seeded.test(PowerFault.INRUSH_NOT_LIMITED) ? 0.012 : 0.006;
    }

    private double rampTime() {
        if (seeded.test(PowerFault.LOAD_NOT_SMOOTHED)) {
            return 0.0005;
        }
        return seeded.test(PowerFault.LOAD_SMOOTHED_AS_FOR_BUTTONS) ? 0.002 : 0.015;
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
