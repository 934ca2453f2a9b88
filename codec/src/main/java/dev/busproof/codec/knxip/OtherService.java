package dev.busproof.codec.knxip;

import dev.busproof.codec.Octets;

/** A service whose body we do not read, or one that is made up to see a device ignore it. */
public record OtherService(ServiceType service, Octets body) implements KnxIpFrame {
    @Override
    public String detail() {
        return (service.equals(ServiceType.SECURE_WRAPPER) ? "with an encrypted body of " : "with a body of ")
                + body.length() + " octets";
    }
}
