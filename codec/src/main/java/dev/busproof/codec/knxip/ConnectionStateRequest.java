package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** The heartbeat that keeps a connection open. */
public record ConnectionStateRequest(Channel channel, Hpai control) implements KnxIpFrame {
    static ConnectionStateRequest read(FieldReader in) {
        Channel channel = Channel.read(in);
        in.reserved();
        return new ConnectionStateRequest(channel, Hpai.read(in, "Control endpoint"));
    }

    @Override
    public ServiceType service() {
        return ServiceType.CONNECTIONSTATE_REQUEST;
    }

    @Override
    public Octets body() {
        return Octets.of(channel.id(), 0).plus(control.encode());
    }

    @Override
    public String detail() {
        return channel.toString();
    }
}
