package dev.busproof.engine.rig;

import dev.busproof.codec.wire.Burst;

/** Something that a {@link WireLink} puts on the line. It never yields to another sender. */
public record Move(Cue cue, Burst burst, Kind kind) {
    public enum Kind {
        ONCE,
        /** At each cue, until the queue is cleared. */
        ENDLESS,
        /** Once, and then a fill in each slot of this poll request that stays empty. */
        POLL
    }
}
