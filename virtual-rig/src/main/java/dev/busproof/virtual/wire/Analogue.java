package dev.busproof.virtual.wire;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Pulse;
import java.time.Duration;

/** The pulses that a transceiver makes, and those that it takes for a zero (KNX 3/2/2, 1.2.2.5 to 1.2.2.8). */
public class Analogue {
    private static final double ON_THRESHOLD = 0.6;
    private static final double OFF_THRESHOLD = 0.3;
    private static final Duration EARLIEST_EDGE = BitTime.micros(-9);
    private static final Duration LATEST_EDGE = BitTime.micros(38);
    private static final Duration NARROWEST = BitTime.micros(20);
    private static final Duration WIDEST = BitTime.micros(80);
    private static final Duration WIDEST_GAP = BitTime.micros(10);

    /** @param bit counts from the start bit, as does the pulse's start */
    public Pulse pulse(int bit) {
        return Pulse.at(BitTime.bits(bit));
    }

    /** Whether the comparator is on when the line lies this many volts below its idle level. */
    public boolean senses(double drop, boolean wasOn) {
        return drop >= (wasOn ? OFF_THRESHOLD : ON_THRESHOLD);
    }

    /** @param deviation of a pulse's start from its place in the character */
    public boolean acceptsEdge(Duration deviation) {
        return deviation.compareTo(EARLIEST_EDGE) >= 0 && deviation.compareTo(LATEST_EDGE) <= 0;
    }

    /** Whether a pulse that follows another so closely belongs to the same zero (KNX 3/2/2, 1.1.3). */
    public boolean bridges(Duration gap) {
        return gap.compareTo(WIDEST_GAP) <= 0;
    }

    public boolean acceptsWidth(Duration width) {
        return width.compareTo(NARROWEST) >= 0 && width.compareTo(WIDEST) <= 0;
    }
}
