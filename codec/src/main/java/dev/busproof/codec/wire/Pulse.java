package dev.busproof.codec.wire;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import java.time.Duration;

/**
 * The active part of a zero bit. Where pulses overlap, the deepest counts.
 *
 * @param start from the beginning of whatever holds the pulse
 * @param depth in volts below the idle level
 */
public record Pulse(Duration start, Duration width, double depth) {
    public static final Duration USUAL_WIDTH = BitTime.micros(35);
    public static final double USUAL_DEPTH = 6;

    public static Pulse at(Duration start) {
        return new Pulse(start, USUAL_WIDTH, USUAL_DEPTH);
    }

    public Pulse shifted(Duration later) {
        return new Pulse(start.plus(later), width, depth);
    }

    public Pulse withWidth(Duration other) {
        return new Pulse(start, other, depth);
    }

    public Pulse withDepth(double volts) {
        return new Pulse(start, width, volts);
    }

    static Pulse read(FieldReader in) {
        return new Pulse(
                Burst.readTime(in, "Start"),
                Burst.readTime(in, "Width"),
                in.u16("Depth", millivolts -> millivolts + " mV") / 1000.0);
    }

    void write(OctetWriter out) {
        Burst.writeTime(out, start);
        Burst.writeTime(out, width);
        out.u16((int) Math.round(depth * 1000));
    }

    @Override
    public String toString() {
        return depth + " V for " + BitTime.formatMicros(width) + " at " + BitTime.format(start);
    }
}
