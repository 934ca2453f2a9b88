package dev.busproof.codec.tp1.rules;

import dev.busproof.codec.Octets;
import org.jspecify.annotations.Nullable;

/**
 * What was heard, in its place in the traffic.
 *
 * @param before what was on the line last; null at the start and after a loss
 * @param origin what is known of the frame that this one repeats
 * @param busy the BUSY with which that frame was last answered
 */
public record Turn(
        Heard heard,
        Role role,
        @Nullable Heard before,
        Origin origin,
        @Nullable Heard busy) {
    private static final int NOT_REPEATED = 0x20;

    /** Whether the sender of a data frame has put the same on the line before. */
    public enum Origin {
        HEARD,
        NEVER_SENT,
        UNKNOWN
    }

    static boolean isMarkedRepeated(Octets frame) {
        return (frame.u8(0) & NOT_REPEATED) == 0;
    }

    /** A data frame without what a repetition changes: the repeat flag, and with it the check octet. */
    static Octets content(Octets frame) {
        return frame.slice(0, frame.length() - 1).with(0, frame.u8(0) | NOT_REPEATED);
    }

    Octets octets() {
        return heard.octets();
    }

    int control() {
        return heard.octets().u8(0);
    }
}
