package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import java.util.Optional;

/** Grants or refuses a connection. A refusal ends after the status, though some devices append the other parts. */
public record ConnectResponse(Channel channel, Status status, Optional<Hpai> data, Optional<ConnectionInfo> info)
        implements KnxIpFrame {
    public static ConnectResponse granted(Channel channel, Hpai data, ConnectionInfo info) {
        return new ConnectResponse(channel, Status.NO_ERROR, Optional.of(data), Optional.of(info));
    }

    public static ConnectResponse refused(Status status) {
        return new ConnectResponse(Channel.NONE, status, Optional.empty(), Optional.empty());
    }

    static ConnectResponse read(FieldReader in) {
        Channel channel = Channel.read(in);
        Status status = Status.read(in);
        Optional<Hpai> data = status.isSuccess() || in.remaining() > 0
                ? Optional.of(Hpai.read(in, "Data endpoint"))
                : Optional.empty();
        Optional<ConnectionInfo> info = status.isSuccess() || in.remaining() > 0
                ? Optional.of(ConnectionInfo.readResponse(in))
                : Optional.empty();
        return new ConnectResponse(channel, status, data, info);
    }

    @Override
    public ServiceType service() {
        return ServiceType.CONNECT_RESPONSE;
    }

    @Override
    public Octets body() {
        return Octets.of(channel.id(), status.code())
                .plus(data.map(Hpai::encode).orElse(Octets.EMPTY))
                .plus(info.map(ConnectionInfo::encode).orElse(Octets.EMPTY));
    }

    @Override
    public String detail() {
        return status.isSuccess() ? channel + " " + status.name() : status.name();
    }
}
