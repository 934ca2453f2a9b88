package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** The answer to a heartbeat. */
public record ConnectionStateResponse(Channel channel, Status status) implements KnxIpFrame {
    static ConnectionStateResponse read(FieldReader in) {
        return new ConnectionStateResponse(Channel.read(in), Status.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.CONNECTIONSTATE_RESPONSE;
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
