package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.RfMode;

/**
 * One of the ways in which a telegram goes out.
 *
 * @param acks how many Fast Acks it asks for
 */
public record Leg(RfMode mode, int acks) {
    public static final Leg READY = new Leg(RfMode.READY, 0);
}
