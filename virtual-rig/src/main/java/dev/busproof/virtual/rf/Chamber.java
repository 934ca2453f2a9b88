package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.time.Scheduler;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A shielded climate chamber around an RF device, with an analyser, a demodulator, a generator and a counter. */
public final class Chamber {
    private static final double NOISE = -96;
    private static final String GENERATOR = "Simulated generator";

    private final Scheduler scheduler;
    private @Nullable FrontEnd device;
    private double celsius = Crystal.ROOM;

    public Chamber(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void hold(FrontEnd frontEnd) {
        device = frontEnd;
    }

    public void undergo(DeviceAction action) {
        if (action instanceof AnalogAction.SetTemperature order) {
            celsius = order.celsius();
        }
    }

    public double celsius() {
        return celsius;
    }

    public Instruments.Sample read(Signal signal, Tuning tuning, Consumer<Exchange> log) {
        Optional<Modulation> sent = Optional.ofNullable(device).flatMap(present -> present.sending(tuning, celsius));
        String name = signal.equipment() == Equipment.RF_ANALYSER ? "Simulated analyser" : "Simulated demodulator";
        if (sent.isEmpty() && signal != Signal.RF_POWER) {
            throw new RigFailure(name + " finds no signal.");
        }
        double exact = sent.map(modulation -> valueOf(signal, modulation)).orElse(NOISE);
        BigDecimal shown =
                BigDecimal.valueOf(exact).setScale(signal.unit().equals("s") ? 8 : 1, RoundingMode.HALF_EVEN);
        String query = Ids.of(signal) + " at " + tuning.hertz().toPlainString() + " Hz?";
        log.accept(new Exchange(scheduler.now(), name, query, shown.toPlainString()));
        return sample(shown, signal.unit(), uncertaintyOf(signal), name);
    }

    public RfGenerator startGenerator(Tuning tuning, int dbm, Consumer<Exchange> log) {
        String setting = tuning.hertz().toPlainString() + " Hz, "
                + tuning.chipsPerSecond().toPlainString() + " chips/s, " + dbm + " dBm";
        log.accept(new Exchange(scheduler.now(), GENERATOR, setting, null));
        return new RfGenerator() {
            @Override
            public Instruments.Sample level() {
                return sample(BigDecimal.valueOf(dbm), "dBm", "0.5 dB", GENERATOR);
            }

            @Override
            public void send(Emission telegram) {
                FrontEnd listener = device;
                if (listener != null) {
                    scheduler.after(telegram.duration(), () -> listener.receive(telegram, tuning, dbm, celsius));
                }
            }

            @Override
            public void close() {}
        };
    }

    public long receptions(Consumer<Exchange> log) {
        long count = device == null ? 0 : device.pulses();
        log.accept(new Exchange(scheduler.now(), "Simulated counter", "Pulses?", Long.toString(count)));
        return count;
    }

    private static double valueOf(Signal signal, Modulation sent) {
        return switch (signal) {
            case RF_POWER -> sent.power();
            case RF_FREQUENCY -> sent.frequency();
            case RF_LOWER_EDGE -> sent.centre() - sent.halfRange();
            case RF_UPPER_EDGE -> sent.centre() + sent.halfRange();
            case RF_SHORT_DEVIATION -> sent.singleChipDeviation();
            case RF_LONG_DEVIATION -> sent.deviation();
            case RF_PEAK_DEVIATION -> sent.peakDeviation();
            case RF_SPIKE_TIME -> sent.spikeTime();
            case RF_CHIP_RATE -> sent.chipRate();
            case RF_SHORT_PULSE_MIN -> sent.shortestPulse(1);
            case RF_SHORT_PULSE_MAX -> sent.longestPulse(1);
            case RF_LONG_PULSE_MIN -> sent.shortestPulse(2);
            case RF_LONG_PULSE_MAX -> sent.longestPulse(2);
            default -> throw new IllegalArgumentException(signal + " is not read at a frequency.");
        };
    }

    private static String uncertaintyOf(Signal signal) {
        return switch (signal) {
            case RF_POWER -> "1.5 dB";
            case RF_FREQUENCY -> "100 Hz";
            case RF_LOWER_EDGE, RF_UPPER_EDGE -> "2 kHz";
            case RF_CHIP_RATE -> "2 Hz";
            default -> signal.unit().equals("s") ? "0.5 µs" : "1 kHz";
        };
    }

    private static Instruments.Sample sample(BigDecimal value, String unit, String uncertainty, String source) {
        return new Instruments.Sample(new Amount(value, unit), Uncertainty.parse(uncertainty, BigDecimal::new), source);
    }
}
