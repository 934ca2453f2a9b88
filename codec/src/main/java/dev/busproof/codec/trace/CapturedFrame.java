package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A frame with the circumstances that a capture file keeps.
 *
 * @param source null for a frame that did not travel in a datagram, and then the destination is null too
 * @param sent whether the tester sent it
 * @param port the name of the rig's port that it crossed
 */
public record CapturedFrame(
        Instant at,
        Layer layer,
        boolean sent,
        @Nullable Endpoint source,
        @Nullable Endpoint destination,
        Octets octets,
        String comment,
        String port) {
    /** From a rig with one port. */
    public CapturedFrame(
            Instant at,
            Layer layer,
            boolean sent,
            @Nullable Endpoint source,
            @Nullable Endpoint destination,
            Octets octets,
            String comment) {
        this(at, layer, sent, source, destination, octets, comment, "");
    }
}
