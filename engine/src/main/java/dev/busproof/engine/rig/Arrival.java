package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Something that came in on a link, with the time at which the driver saw it. */
public sealed interface Arrival {
    Link link();

    Instant at();

    /** @param source the sender of a datagram; null on a bus link */
    record Data(Link link, Instant at, @Nullable Endpoint source, Octets octets) implements Arrival {}

    /** An ICMP "port unreachable" for something that the link sent. */
    record Unreachable(Link link, Instant at) implements Arrival {}

    /** The link has stopped working. */
    record Broken(Link link, Instant at, String reason) implements Arrival {}
}
