package dev.busproof.codec.trace;

import org.jspecify.annotations.Nullable;

/**
 * Where and when a trace saw something.
 *
 * @param place the number of the packet or the line in the file, from 1
 */
public record Sighting(long place, Tap tap, @Nullable Stamp stamp, Way way) {
    /** Seen from whoever made the trace. */
    public enum Way {
        UNKNOWN,
        SENT,
        RECEIVED
    }
}
