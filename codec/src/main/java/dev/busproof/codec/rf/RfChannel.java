package dev.busproof.codec.rf;

import java.time.Duration;
import java.util.List;

/** The five channels of KNX RF1 (KNX 8/2/5, Table 1). Ready uses F1 alone. */
public enum RfChannel {
    F1(868_300_000),
    F2(868_950_000),
    F3(869_850_000),
    S1(869_850_000),
    S2(869_525_000);

    public static final List<RfChannel> FAST = List.of(F1, F2, F3);
    public static final List<RfChannel> SLOW = List.of(S1, S2);

    private static final int FAST_CHIP_RATE = 32_768;

    private final int hertz;

    RfChannel(int hertz) {
        this.hertz = hertz;
    }

    public int hertz() {
        return hertz;
    }

    public boolean slow() {
        return this == S1 || this == S2;
    }

    public int chipsPerSecond() {
        return slow() ? FAST_CHIP_RATE / 2 : FAST_CHIP_RATE;
    }

    public Duration timeOf(long chips) {
        return Duration.ofNanos(chips * 1_000_000_000 / chipsPerSecond());
    }

    /** The time that each Fast Ack has. It is assumed: KNX 3/2/5 states it, and KNX 8/2/5 does not. */
    public Duration ackSlot() {
        return Duration.ofMillis(slow() ? 10 : 5);
    }

    /** F3 and S1 share a frequency, so that a signal on one blocks the other. */
    public boolean overlaps(RfChannel other) {
        return hertz == other.hertz;
    }
}
