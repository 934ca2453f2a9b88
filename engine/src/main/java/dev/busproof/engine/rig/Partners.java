package dev.busproof.engine.rig;

import dev.busproof.codec.rf.FastAck;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The devices that the radio equipment plays by itself, because a case is too far away to answer within a slot.
 *
 * @param acks by slot, from 0: what receivers answer to each request that they hear, other than the tester's own
 * @param retransmitter whether a retransmitter repeats each frame, and reports the Fast Acks in an ACKREP
 * @param receiversOutOfRange whether the receivers and the device cannot hear each other
 */
public record Partners(Map<Integer, FastAck> acks, boolean retransmitter, boolean receiversOutOfRange) {
    public static final Partners NONE = new Partners(Map.of(), false, false);

    public Partners {
        acks = Collections.unmodifiableMap(new TreeMap<>(acks));
    }

    /** Receivers that acknowledge in these slots. */
    public static Partners inSlots(int... slots) {
        return new Partners(
                IntStream.of(slots).boxed().collect(Collectors.toMap(slot -> slot, slot -> FastAck.USUAL)),
                false,
                false);
    }

    public Partners withRetransmitter() {
        return new Partners(acks, true, receiversOutOfRange);
    }

    /** With receivers that only the retransmitter reaches. */
    public Partners behindRetransmitter() {
        return new Partners(acks, true, true);
    }
}
