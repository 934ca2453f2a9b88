package dev.busproof.engine.wave;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Evenly spaced samples of a voltage or a current. A stretch that holds no sample reads as the nearest one. */
public final class AnalogWaveform implements Waveform {
    public static final String VOLTS = "V";
    public static final String AMPERES = "A";

    private static final int MEDIAN_SAMPLES = 100_003;

    private final String name;
    private final String unit;
    private final double start;
    private final double interval;
    private final float[] samples;
    private final int size;

    /** Takes over the array, which may be far too large to copy, and uses the first {@code size} of it. */
    public AnalogWaveform(String name, String unit, double start, double interval, float[] samples, int size) {
        this.name = name;
        this.unit = unit;
        this.start = start;
        this.interval = interval;
        this.samples = samples;
        this.size = size;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return time(size - 1);
    }

    @Override
    public double interval() {
        return interval;
    }

    public int size() {
        return size;
    }

    public double sample(int index) {
        return samples[index];
    }

    public double time(int index) {
        return start + index * interval;
    }

    @Override
    public double lowest(double from, double to) {
        float lowest = samples[index(from)];
        for (int index = index(from), last = index(to); index <= last; index++) {
            lowest = Math.min(lowest, samples[index]);
        }
        return lowest;
    }

    @Override
    public double highest(double from, double to) {
        float highest = samples[index(from)];
        for (int index = index(from), last = index(to); index <= last; index++) {
            highest = Math.max(highest, samples[index]);
        }
        return highest;
    }

    double mean(double from, double to) {
        int first = index(from);
        int last = Math.max(first, index(to) - 1);
        double sum = 0;
        for (int index = first; index <= last; index++) {
            sum += samples[index];
        }
        return sum / (last - first + 1);
    }

    /** The means of a window that slides through the stretch by half its width. */
    DoubleSummaryStatistics means(double from, double to, double width) {
        var means = new DoubleSummaryStatistics();
        double step = Math.max(width / 2, interval);
        int steps = (int) Math.max(0, (to - from - width) / step);
        for (int n = 0; n <= steps; n++) {
            means.accept(mean(from + n * step, from + n * step + width));
        }
        return means;
    }

    /** Of samples spread evenly over the capture. On a TP1 line it is close to the idle level. */
    double median() {
        int count = Math.min(size, MEDIAN_SAMPLES);
        var spread = new float[count];
        for (int n = 0; n < count; n++) {
            spread[n] = samples[(int) ((long) n * size / count)];
        }
        Arrays.sort(spread);
        return spread[count / 2];
    }

    /** When an edge that was seen at about that time passes a level, between two samples. Else the time itself. */
    double crossing(double near, double reach, double level, boolean falling) {
        double best = Double.POSITIVE_INFINITY;
        for (int index = Math.max(1, index(near - reach)), last = index(near + reach); index <= last; index++) {
            double before = samples[index - 1];
            double after = samples[index];
            if (falling ? before > level && after <= level : before < level && after >= level) {
                double time = time(index - 1) + interval * (level - before) / (after - before);
                best = Math.abs(time - near) < Math.abs(best - near) ? time : best;
            }
        }
        return Double.isFinite(best) ? best : near;
    }

    private int index(double time) {
        return (int) Math.max(0, Math.min(size - 1L, Math.round((time - start) / interval)));
    }
}
