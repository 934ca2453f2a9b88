package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** A device's description of itself. */
public record DescriptionResponse(Description description) implements KnxIpFrame {
    static DescriptionResponse read(FieldReader in) {
        return new DescriptionResponse(Description.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DESCRIPTION_RESPONSE;
    }

    @Override
    public Octets body() {
        return description.encode();
    }

    @Override
    public String detail() {
        return description.toString();
    }
}
