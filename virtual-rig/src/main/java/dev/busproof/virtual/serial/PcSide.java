package dev.busproof.virtual.serial;

import dev.busproof.engine.measure.Signal;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The circuit between a data interface and its PC, as instruments see it. Volts, ohms and seconds throughout. */
final class PcSide {
    private static final double FEED = 5;
    private static final double DIODE_DROP = 0.4;
    private static final double LOAD = 3000;
    private static final double DRIVER = 300;
    private static final double WEAK_PUMP = 2700;
    private static final double INPUT = 5000;
    private static final double CLAMP_SERIES = 220;

    private final Scheduler scheduler;
    private final Predicate<Fault> seeded;
    private @Nullable Instant dtrAt;
    private @Nullable Instant firstSignalAt;

    PcSide(Scheduler scheduler, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.seeded = seeded;
    }

    void dtrRaised() {
        dtrAt = scheduler.now();
        firstSignalAt = null;
    }

    void sent() {
        if (firstSignalAt == null) {
            firstSignalAt = scheduler.now();
        }
    }

    Map<Signal, DoubleSupplier> probes() {
        return Map.of(
                Signal.SERIAL_HIGH, () -> level(DRIVER),
                Signal.SERIAL_LOW, () -> -level(seeded.test(SerialFault.WEAK_CHARGE_PUMP) ? WEAK_PUMP : DRIVER),
                Signal.SERIAL_DTR_DELAY, this::delay,
                Signal.SERIAL_INPUT_5V, () -> resistanceAt(5),
                Signal.SERIAL_INPUT_9V, () -> resistanceAt(9),
                Signal.SERIAL_INPUT_15V, () -> resistanceAt(15));
    }

    private static double level(double sourceResistance) {
        return (FEED - DIODE_DROP) * LOAD / (LOAD + sourceResistance);
    }

    private double resistanceAt(double volts) {
        double clamp = seeded.test(SerialFault.INPUT_CLAMPED_EARLY) ? 5.6 : 10;
        return volts / (volts / INPUT + Math.max(0, volts - clamp) / CLAMP_SERIES);
    }

    private double delay() {
        return dtrAt == null || firstSignalAt == null
                ? Double.NaN
                : Duration.between(dtrAt, firstSignalAt).toNanos() / 1e9;
    }
}
