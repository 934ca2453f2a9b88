package dev.busproof.engine.rig;

import java.time.Duration;

/** When a {@link Move} is made. Idle times count from the end of a stop bit. */
public sealed interface Cue {
    /** As soon as the line has been idle for this long. */
    record Idle(Duration time) implements Cue {}

    /** This long after the next frame that somebody else begins. The time must exceed the two bit times within a frame. */
    record AfterFrame(Duration idle) implements Cue {}

    /**
     * Within the next frame that somebody else begins, whatever is on the line.
     *
     * @param index of a character, from 0
     * @param offset from its start bit
     */
    record AtCharacter(int index, Duration offset) implements Cue {}

    /** This long after the last character of the move before, whatever is on the line. */
    record AfterOwn(Duration time) implements Cue {}
}
