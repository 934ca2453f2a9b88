package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Acknowledges a request on a tunnel. */
public record TunnellingAck(ConnectionHeader connection) implements KnxIpFrame {
    static TunnellingAck read(FieldReader in) {
        return new TunnellingAck(ConnectionHeader.readOfAck(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.TUNNELLING_ACK;
    }

    @Override
    public Octets body() {
        return connection.encode();
    }

    @Override
    public String detail() {
        return connection.toString();
    }
}
