package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Confirms the end of a connection. */
public record DisconnectResponse(Channel channel, Status status) implements KnxIpFrame {
    static DisconnectResponse read(FieldReader in) {
        return new DisconnectResponse(Channel.read(in), Status.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DISCONNECT_RESPONSE;
    }

    @Override
    public Octets body() {
        return Octets.of(channel.id(), status.code());
    }

    @Override
    public String detail() {
        return channel + " " + status.name();
    }
}
