package dev.busproof.codec.trace;

import dev.busproof.codec.ip.Endpoint;

/** Between which endpoints a KNXnet/IP frame travelled. */
public record Route(Endpoint source, Endpoint destination, boolean tcp) {
    public Route reversed() {
        return new Route(destination, source, tcp);
    }

    public boolean hasPort(int port) {
        return source.port() == port || destination.port() == port;
    }
}
