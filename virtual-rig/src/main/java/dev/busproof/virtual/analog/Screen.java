package dev.busproof.virtual.analog;

import dev.busproof.engine.wave.AnalogWaveform;
import dev.busproof.engine.wave.LogicWaveform;
import dev.busproof.engine.wave.Waveform;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The instants at which an oscilloscope samples, and how it turns exact values into a channel. */
record Screen(double from, double interval, int size) {
    private static final int STEPS = 4096;
    private static final double HEADROOM = 1.25;

    double to() {
        return time(size - 1);
    }

    double time(int index) {
        return from + index * interval;
    }

    double[] draw(DoubleUnaryOperator level) {
        var values = new double[size];
        Arrays.setAll(values, index -> level.applyAsDouble(time(index)));
        return values;
    }

    /** The samples of a stretch, as far as it is on the screen. */
    IntStream between(double start, double end) {
        return IntStream.range(Math.max(0, firstAt(start)), Math.min(size, firstAt(end)));
    }

    /**
     * With 12 bits over a range that fits the signal, and noise of a step or two.
     *
     * @param leastSpan the finest range that the channel has
     */
    Waveform analog(String name, String unit, double[] exact, double leastSpan, SplittableRandom noise) {
        DoubleSummaryStatistics range = Arrays.stream(exact).summaryStatistics();
        double step = Math.max(leastSpan, HEADROOM * (range.getMax() - range.getMin())) / STEPS;
        var samples = new float[size];
        for (int index = 0; index < size; index++) {
            samples[index] = (float) (step * Math.rint(exact[index] / step + noise.nextDouble() - noise.nextDouble()));
        }
        return new AnalogWaveform(name, unit, 0, interval, samples, size);
    }

    Waveform logic(String name, DoublePredicate high) {
        double[] edges = IntStream.range(1, size)
                .filter(index -> high.test(time(index)) != high.test(time(index - 1)))
                .mapToDouble(index -> index * interval)
                .toArray();
        return new LogicWaveform(name, 0, (size - 1) * interval, interval, high.test(from), edges);
    }

    /** High during each pulse, after a delay. */
    Waveform logic(String name, List<Zero> pulses, double delay) {
        double[] edges = pulses.stream()
                .filter(pulse -> pulse.start() + delay > from && pulse.end() + delay < to())
                .flatMapToDouble(pulse -> DoubleStream.of(pulse.start(), pulse.end()))
                .map(time -> firstAt(time + delay) * interval)
                .toArray();
        return new LogicWaveform(name, 0, (size - 1) * interval, interval, false, edges);
    }

    private int firstAt(double time) {
        return (int) Math.ceil((time - from) / interval);
    }
}
