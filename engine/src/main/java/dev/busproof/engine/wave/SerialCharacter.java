package dev.busproof.engine.wave;

import java.util.List;
import java.util.Optional;

/** The pulses from a start bit to its stop bit (KNX 3/2/2, Figure 3). The start bit is bit 0. */
public record SerialCharacter(List<Pulse> pulses) {
    public static final double BIT_TIME = 1.0 / 9600;
    static final int PARITY_BIT = 9;
    static final int STOP_BIT = 10;

    public double start() {
        return pulses.get(0).start();
    }

    public double end() {
        return start() + (STOP_BIT + 1) * BIT_TIME;
    }

    public int octet() {
        return ~zeros() >> 1 & 0xFF;
    }

    /** With even parity, a stop bit, and no two pulses in one bit. */
    public boolean isSound() {
        int zeros = zeros();
        return Integer.bitCount(zeros) == pulses.size() && zeros >> STOP_BIT == 0 && pulses.size() % 2 == 0;
    }

    /** The bit whose place on the grid is nearest. */
    int bitOf(Pulse pulse) {
        return (int) Math.round((pulse.start() - start()) / BIT_TIME);
    }

    Optional<Pulse> pulseOf(int bit) {
        return pulses.stream().filter(pulse -> bitOf(pulse) == bit).findFirst();
    }

    double onGrid(int bit) {
        return start() + bit * BIT_TIME;
    }

    /** Where a bit begins: with its pulse, or on the grid if it has none. */
    double startOf(int bit) {
        return pulseOf(bit).map(Pulse::start).orElseGet(() -> onGrid(bit));
    }

    private int zeros() {
        int zeros = 0;
        for (Pulse pulse : pulses) {
            zeros |= 1 << bitOf(pulse);
        }
        return zeros;
    }
}
