package dev.busproof.readings.wave;

import dev.busproof.engine.wave.SampleRate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Follows the column of times, or the count of rows where there is none, and works out when each sample was taken. */
final class TimeAxis {
    /** A step that differs by more than this share of the usual one is a gap, and no rounding. */
    private static final double UNEVEN = 0.5;

    private static final double PICOSECONDS = 1e12;

    /** @param seconds gives the time of a position in the column */
    record Grid(double start, double end, double interval, DoubleUnaryOperator seconds) {}

    private final CsvLayout layout;
    private final double unit;
    private long rows;
    private double first;
    private double last;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;
    private int longestLine;
    private long commonStep;

    TimeAxis(CsvLayout layout) {
        this.layout = layout;
        CsvColumn time = layout.time();
        this.unit = time == null || time.scale() == null ? 1 : time.scale().factor();
    }

    static long commonStep(long one, long other) {
        return other == 0 ? one : commonStep(other, one % other);
    }

    static String assumedRate(double interval) {
        return "The file names no sample rate. " + SampleRate.show(interval)
                + " is assumed, the lowest that fits its times.";
    }

    /** @param stated the row's time; not looked at in a file without times */
    double add(double stated, int line) {
        // Some versions of sigrok-cli write 0 for every time.
        double position = layout.time() == null || (layout.bySigrok() && stated == 0) ? (double) rows : stated;
        if (rows++ == 0) {
            first = position;
        } else {
            step(position - last, line);
        }
        last = position;
        return position;
    }

    Grid grid(boolean onlyLogic, List<String> assumptions) {
        if (rows < 2 || last == first) {
            throw new IllegalArgumentException("The file has no two samples at different times.");
        }
        Optional<Double> stated = layout.preamble().interval();
        CsvColumn time = layout.time();
        if (time == null || layout.bySigrok()) {
            return counted(stated.orElseThrow(this::noRate), onlyLogic);
        }
        if (time.scale() == null) {
            assumptions.add("The file names no unit of time. Seconds are assumed.");
        }
        double mean = (last - first) / (double) (rows - 1);
        boolean even = longest <= (1 + UNEVEN) * mean && shortest >= (1 - UNEVEN) * mean;
        boolean rounded = stated.isPresent()
                && Math.abs(stated.get() / unit * (double) (rows - 1) - (last - first)) < longest / 2
                && shortest == 0;
        if (even || rounded) {
            return timed(rounded ? stated.orElseThrow() : mean * unit);
        }
        if (!onlyLogic) {
            throw uneven();
        }
        if (stated.isEmpty()) {
            assumptions.add(assumedRate((double) commonStep / PICOSECONDS));
        }
        return timed(stated.orElse((double) commonStep / PICOSECONDS));
    }

    private Grid timed(double interval) {
        if (!(interval >= 1 / PICOSECONDS)) {
            throw new IllegalArgumentException("The samples are less than a picosecond apart. Check the unit of time.");
        }
        return new Grid(first * unit, last * unit, interval, position -> position * unit);
    }

    /**
     * sigrok-cli cuts the interval to a whole number, so that its times at 24 MHz are 1.6 % short. They still count the
     * samples, in steps of the first time.
     */
    private Grid counted(double interval, boolean onlyLogic) {
        double step = first == 0 ? 1 : first;
        if (!onlyLogic && longest > step) {
            throw uneven();
        }
        double start = layout.preamble().start();
        DoubleUnaryOperator seconds = position -> start + (position - first) / step * interval;
        return new Grid(start, seconds.applyAsDouble(last), interval, seconds);
    }

    private void step(double step, int line) {
        if (step < 0) {
            throw new IllegalArgumentException("The time runs backwards. Export one sweep to a file.");
        }
        shortest = Math.min(shortest, step);
        if (step > longest) {
            longest = step;
            longestLine = line;
        }
        commonStep = commonStep(Math.round(step * unit * PICOSECONDS), commonStep);
    }

    private IllegalArgumentException noRate() {
        return new IllegalArgumentException(
                layout.bySigrok()
                        ? "The file names no sample rate, and the times of sigrok-cli are not exact. Export it with its header, or as VCD."
                        : "The file has no column of times, and names no sample rate or interval.");
    }

    private IllegalArgumentException uneven() {
        return new IllegalArgumentException("The samples are not evenly spaced; the longest step ends in line "
                + longestLine + ". Rows are missing, or the times have too few digits.");
    }
}
