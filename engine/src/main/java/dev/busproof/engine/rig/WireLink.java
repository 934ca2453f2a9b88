package dev.busproof.engine.rig;

import dev.busproof.codec.link.IndividualAddress;
import java.time.Duration;

/**
 * Equipment on a TP1 line that works with single characters. It gives each burst on the line, its own included, stamped
 * with the first start bit. A case is too far away to react within a bit time, so it queues moves beforehand.
 */
public non-sealed interface WireLink extends Link {
    /** No time between two characters is wrong by as much as this. */
    Duration resolution();

    /** The address that the tester has on the line. */
    IndividualAddress address();

    /** The move begins to wait for its cue when those before it have been made. */
    void queue(Move move);

    /** Drops the moves that have not begun. */
    void clear();

    /** Whether no move waits, and no burst is under way. */
    boolean atRest();

    /** Whether it sends ACK for correct frames to its address or to a group, unless a move answers them. */
    void setAcknowledging(boolean on);
}
