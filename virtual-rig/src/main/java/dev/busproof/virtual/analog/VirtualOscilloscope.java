package dev.busproof.virtual.analog;

import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.rig.Oscilloscope;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.wave.AnalogWaveform;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.SampleRate;
import dev.busproof.engine.wave.Waveform;
import dev.busproof.virtual.Site;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws what the senders on a line in bit time and the circuit of the device did, as an instrument would sample it. */
final class VirtualOscilloscope implements Oscilloscope {
    private static final String NAME = "Simulated oscilloscope";
    private static final Uncertainty VERTICAL = Uncertainty.parse("1 %", BigDecimal::new);
    private static final int MEMORY = 20_000_000;
    private static final double FINEST_VOLTS = 4;
    private static final double FINEST_AMPERES = 0.01;

    /** 700 m of cable at 8 ns a metre, and the receiver at its end. */
    private static final double TO_FAR_END = 7.1e-6;

    private final Site site;
    private final Segment segment;
    private PulseLog pulses;

    VirtualOscilloscope(Site site) {
        this.site = site;
        this.segment = site.wires().segment();
        this.pulses = new PulseLog(segment);
    }

    @Override
    public void start(Consumer<Exchange> log) {
        log.accept(new Exchange(site.scheduler().now(), NAME, "RUN", null));
        pulses = new PulseLog(segment);
        segment.line().observe(pulses);
    }

    @Override
    public Recording fetch(Sweep sweep, Consumer<Exchange> log) {
        double from = segment.seconds(sweep.from());
        double samples = (segment.seconds(sweep.to()) - from) / sweep.interval() + 1;
        if (samples > MEMORY) {
            throw new RigFailure(NAME + " holds no more than " + MEMORY + " samples.");
        }
        var screen = new Screen(from, sweep.interval(), (int) samples);
        String probes = sweep.probes().stream().map(Ids::of).collect(Collectors.joining(","));
        log.accept(new Exchange(
                site.scheduler().now(),
                NAME,
                "WAV:DATA? " + probes,
                screen.size() + " samples at " + SampleRate.show(sweep.interval())));
        List<Waveform> channels =
                sweep.probes().stream().map(probe -> channel(probe, screen)).toList();
        return new Recording(new Capture(channels, List.of()), VERTICAL, NAME);
    }

    private Waveform channel(Probe probe, Screen screen) {
        String name = Ids.of(probe);
        return switch (probe) {
            case BUS_VOLTAGE -> screen.analog(name, AnalogWaveform.VOLTS, voltage(screen), FINEST_VOLTS, noise());
            case BUS_CURRENT -> screen.analog(name, AnalogWaveform.AMPERES, current(screen), FINEST_AMPERES, noise());
            case TRANSMIT -> screen.logic(name, pulses.ofDevice(screen.from(), screen.to(), false), 0);
            case FAR_RECEIVE -> {
                List<Zero> sent = pulses.ofDevice(screen.from(), screen.to(), true);
                yield screen.logic(
                        name,
                        sent,
                        TO_FAR_END + (sent.isEmpty() ? 0 : sent.get(0).drive().delay));
            }
            case SAVE, RESET, SUPPLY_GOOD ->
                screen.logic(
                        name,
                        segment.circuit().map(device -> device.signal(probe)).orElse(time -> false));
        };
    }

    private double[] voltage(Screen screen) {
        DoubleUnaryOperator sag = whileFed(Consumption::sag);
        double[] level = screen.draw(time -> segment.supply() - sag.applyAsDouble(time));
        List<Zero> zeros = Stream.concat(
                        pulses.ofOthers(screen.from(), screen.to()).stream(),
                        pulses.ofDevice(screen.from(), screen.to(), true).stream())
                .toList();
        var drop = new double[screen.size()];
        for (Zero zero : zeros) {
            screen.between(zero.start() - Zero.EDGE, zero.end() + Zero.EDGE).forEach(index -> {
                double own = zero.drop(screen.time(index));
                drop[index] = zero.drive().addsToOthers ? drop[index] + own : Math.max(drop[index], own);
            });
            if (endsLast(zero, zeros)) {
                screen.between(zero.end(), zero.settled())
                        .forEach(index -> level[index] += zero.equalisation(screen.time(index)));
            }
        }
        Arrays.setAll(level, index -> level[index] - drop[index]);
        return level;
    }

    /** Pulses that overlap have one equalisation between them. */
    private static boolean endsLast(Zero zero, List<Zero> all) {
        return all.stream()
                .filter(other -> other.start() <= zero.end() && other.end() >= zero.end())
                .max(Comparator.comparingDouble(Zero::end))
                .filter(zero::equals)
                .isPresent();
    }

    private double[] current(Screen screen) {
        double[] level = screen.draw(whileFed(Consumption::current));
        for (Zero zero : pulses.ofDevice(screen.from(), screen.to(), true)) {
            screen.between(zero.start() - Zero.EDGE, zero.end() + Zero.EDGE)
                    .forEach(index -> level[index] += zero.drive().current * zero.activity(screen.time(index)));
        }
        return level;
    }

    private DoubleUnaryOperator whileFed(Function<Consumption, DoubleUnaryOperator> aspect) {
        Circuit device = segment.circuit().orElse(null);
        if (device == null) {
            return time -> 0;
        }
        DoubleUnaryOperator level = aspect.apply(device.consumption());
        return time -> device.isFed(time) ? level.applyAsDouble(time) : 0;
    }

    private SplittableRandom noise() {
        return new SplittableRandom(site.random().nextLong());
    }
}
