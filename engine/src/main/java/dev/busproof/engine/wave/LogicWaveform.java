package dev.busproof.engine.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A logic level, kept as the times at which it changes. */
public final class LogicWaveform implements Waveform {
    private final String name;
    private final double start;
    private final double end;
    private final double interval;
    private final boolean startsHigh;
    private final double[] edges;

    /** Takes over the array, whose times must rise. */
    public LogicWaveform(String name, double start, double end, double interval, boolean startsHigh, double[] edges) {
        this.name = name;
        this.start = start;
        this.end = end;
        this.interval = interval;
        this.startsHigh = startsHigh;
        this.edges = edges;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public double interval() {
        return interval;
    }

    @Override
    public double lowest(double from, double to) {
        return edgesUpTo(from) == edgesUpTo(to) ? level(from) : 0;
    }

    @Override
    public double highest(double from, double to) {
        return edgesUpTo(from) == edgesUpTo(to) ? level(from) : 1;
    }

    /** The times at which the level changes. */
    public DoubleStream edges() {
        return Arrays.stream(edges);
    }

    /** Transceivers differ in polarity, so the level that lasts longest is taken for the idle one. */
    List<Pulse> pulses() {
        int longest = 0;
        for (int run = 1; run <= edges.length; run++) {
            longest = length(run) > length(longest) ? run : longest;
        }
        var pulses = new ArrayList<Pulse>();
        for (int edge = longest % 2; edge + 1 < edges.length; edge += 2) {
            pulses.add(new Pulse(edges[edge], edges[edge + 1]));
        }
        return pulses;
    }

    private double length(int run) {
        return (run == edges.length ? end : edges[run]) - (run == 0 ? start : edges[run - 1]);
    }

    private int level(double time) {
        return startsHigh == (edgesUpTo(time) % 2 == 0) ? 1 : 0;
    }

    private int edgesUpTo(double time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
