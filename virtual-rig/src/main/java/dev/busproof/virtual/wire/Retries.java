package dev.busproof.virtual.wire;

/** The two counters that bound the repetitions of one frame (KNX 3/2/2, 2.4.1). */
final class Retries {
    private static final int NAK_RETRY = 3;
    private static final int BUSY_RETRY = 3;

    private final Design design;
    private int afterNak;
    private int afterBusy;

    Retries(Design design) {
        this.design = design;
    }

    boolean any() {
        return afterNak + afterBusy > 0;
    }

    /** Counts one, and tells whether it is allowed. */
    boolean afterBusy() {
        if (afterNak > 0 && design.has(LinkFault.BUSY_CLEARS_NAK_COUNT)) {
            afterNak = 0;
        }
        afterBusy++;
        return afterBusy <= BUSY_RETRY
                || (afterBusy == BUSY_RETRY + 1 && design.has(LinkFault.ONE_BUSY_RETRY_TOO_MANY));
    }

    /** The same after NAK, a corrupted acknowledgement, or none. */
    boolean afterNak() {
        afterNak++;
        return afterNak <= NAK_RETRY || (afterNak == NAK_RETRY + 1 && design.has(LinkFault.ONE_NAK_RETRY_TOO_MANY));
    }
}
