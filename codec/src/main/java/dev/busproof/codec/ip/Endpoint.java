package dev.busproof.codec.ip;

import dev.busproof.codec.Range;

/** An IPv4 address with a port. */
public record Endpoint(Ipv4Address address, int port) {
    public Endpoint {
        Range.check("A port", port, 0xFFFF);
    }

    /** Reads the form that {@link #toString} gives. */
    public static Endpoint parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 0 || !text.substring(colon + 1).matches("\\d{1,5}")) {
            throw new IllegalArgumentException("'" + text + "' is not an endpoint such as 192.168.1.20:3671.");
        }
        return new Endpoint(Ipv4Address.parse(text.substring(0, colon)), Integer.parseInt(text.substring(colon + 1)));
    }

    @Override
    public String toString() {
        return address + ":" + port;
    }
}
