package dev.busproof.catalog.rf.easy;

import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfMode;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How a group telegram travels.
 *
 * @param acks how many Fast Acks it asks for
 * @param channel null for any of the mode
 */
record Way(RfMode mode, int acks, @Nullable RfChannel channel) {

    static final Way READY = of(RfMode.READY);
    static final Way FAST = of(RfMode.FAST);
    static final Way SLOW = of(RfMode.SLOW);

    static Way of(RfMode mode) {
        return new Way(mode, 0, null);
    }

    /** Over a link in this slot, which is the last that is asked for. */
    Way upToSlot(int slot) {
        return new Way(mode, slot + 1, channel);
    }

    Way on(RfChannel exactly) {
        return new Way(mode, acks, exactly);
    }

    /** That of the link behind it. */
    OptionalInt slot() {
        return acks == 0 ? OptionalInt.empty() : OptionalInt.of(acks - 1);
    }

    @Override
    public String toString() {
        return mode
                + (channel == null ? "" : " on " + channel)
                + (acks == 0 ? "" : " for " + acks + (acks == 1 ? " Fast Ack" : " Fast Acks"));
    }
}
