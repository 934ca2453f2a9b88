package dev.busproof.readings.wave;

import dev.busproof.engine.wave.LogicWaveform;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Gathers the changes of a logic level. */
final class Edges {
    private final Budget budget;
    private double[] times = new double[64];
    private int count;
    private boolean begun;
    private boolean startsHigh;

    Edges(Budget budget) {
        this.budget = budget;
    }

    void add(double time, boolean high) {
        if (!begun) {
            begun = true;
            startsHigh = high;
        } else if (high != isHighAfter(count)) {
            budget.edge();
            if (count == times.length) {
                times = Arrays.copyOf(times, 2 * count);
            }
            times[count++] = time;
        }
    }

    boolean isEmpty() {
        return !begun;
    }

    /** @param seconds turns the times that were added into seconds */
    LogicWaveform waveform(String name, double start, double end, double interval, DoubleUnaryOperator seconds) {
        return new LogicWaveform(
                name,
                start,
                end,
                interval,
                startsHigh,
                Arrays.stream(times, 0, count).map(seconds).toArray());
    }

    private boolean isHighAfter(int edges) {
        return startsHigh == (edges % 2 == 0);
    }
}
