package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Ends a connection, from either side. */
public record DisconnectRequest(Channel channel, Hpai control) implements KnxIpFrame {
    static DisconnectRequest read(FieldReader in) {
        Channel channel = Channel.read(in);
        in.reserved();
        return new DisconnectRequest(channel, Hpai.read(in, "Control endpoint"));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DISCONNECT_REQUEST;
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
