package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;

/** Carries a cEMI message over a tunnel, in either direction. */
public record TunnellingRequest(ConnectionHeader connection, Octets cemi) implements KnxIpFrame {
    public TunnellingRequest(ConnectionHeader connection, CemiMessage message) {
        this(connection, message.encode());
    }

    static TunnellingRequest read(FieldReader in) {
        return new TunnellingRequest(ConnectionHeader.readOfRequest(in), Cemi.readEmbedded(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.TUNNELLING_REQUEST;
    }

    @Override
    public Octets body() {
        return connection.encode().plus(cemi);
    }

    @Override
    public String detail() {
        return connection + ": " + Cemi.summarise(cemi);
    }
}
