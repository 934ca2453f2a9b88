package dev.busproof.codec.rf;

import java.util.List;

/** The three ways in which a frame travels. */
public enum RfMode {
    READY("Ready", 79),
    FAST("Multi fast", 247),
    SLOW("Multi slow", 4111);

    private final String label;
    private final int preamble;

    RfMode(String label, int preamble) {
        this.label = label;
        this.preamble = preamble;
    }

    /** The typical count of pairs (KNX 8/2/5, 3.2.1.1). */
    public int preamble() {
        return preamble;
    }

    /** The first is the call channel of a new device. */
    public List<RfChannel> channels() {
        return this == READY ? List.of(RfChannel.F1) : this == FAST ? RfChannel.FAST : RfChannel.SLOW;
    }

    @Override
    public String toString() {
        return label;
    }
}
