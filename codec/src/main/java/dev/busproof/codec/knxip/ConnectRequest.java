package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Asks for a connection. */
public record ConnectRequest(Hpai control, Hpai data, ConnectionInfo info) implements KnxIpFrame {
    static ConnectRequest read(FieldReader in) {
        return new ConnectRequest(
                Hpai.read(in, "Control endpoint"), Hpai.read(in, "Data endpoint"), ConnectionInfo.readRequest(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.CONNECT_REQUEST;
    }

    @Override
    public Octets body() {
        return control.encode().plus(data.encode()).plus(info.encode());
    }

    @Override
    public String detail() {
        return info.toString();
    }
}
