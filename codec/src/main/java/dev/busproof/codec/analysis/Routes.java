package dev.busproof.codec.analysis;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;

/** What the rules ask of a frame's endpoints. */
final class Routes {
    private static final Endpoint NOWHERE = new Endpoint(Ipv4Address.ANY, 0);
    static final Route UNKNOWN = new Route(NOWHERE, NOWHERE, false);

    /** Made-up hosts for the two ends of a log that names directions. */
    private static final Route OUTWARDS =
            new Route(new Endpoint(new Ipv4Address(1), 0), new Endpoint(new Ipv4Address(2), 0), false);

    private Routes() {}

    static Route of(Sighting.Way way) {
        return switch (way) {
            case SENT -> OUTWARDS;
            case RECEIVED -> OUTWARDS.reversed();
            case UNKNOWN -> UNKNOWN;
        };
    }

    static int sourceHost(Route route) {
        return route.source().address().bits();
    }

    static int destinationHost(Route route) {
        return route.destination().address().bits();
    }

    /** One of the two that talk. It may use several ports, unless both are on one host, where only ports tell them apart. */
    static Endpoint party(Route route, Endpoint end) {
        return sourceHost(route) == destinationHost(route) ? end : new Endpoint(end.address(), 0);
    }
}
