package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Acknowledges a request on a management connection. */
public record DeviceConfigurationAck(ConnectionHeader connection) implements KnxIpFrame {
    static DeviceConfigurationAck read(FieldReader in) {
        return new DeviceConfigurationAck(ConnectionHeader.readOfAck(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DEVICE_CONFIGURATION_ACK;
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
