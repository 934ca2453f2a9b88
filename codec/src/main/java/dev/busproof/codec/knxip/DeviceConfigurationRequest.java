package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;

/** Carries a cEMI message over a management connection, in either direction. */
public record DeviceConfigurationRequest(ConnectionHeader connection, Octets cemi) implements KnxIpFrame {
    public DeviceConfigurationRequest(ConnectionHeader connection, CemiMessage message) {
        this(connection, message.encode());
    }

    static DeviceConfigurationRequest read(FieldReader in) {
        return new DeviceConfigurationRequest(ConnectionHeader.readOfRequest(in), Cemi.readEmbedded(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DEVICE_CONFIGURATION_REQUEST;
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
