package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Asks one device to describe itself. */
public record DescriptionRequest(Hpai replyTo) implements KnxIpFrame {
    static DescriptionRequest read(FieldReader in) {
        return new DescriptionRequest(Hpai.read(in, "Control endpoint"));
    }

    @Override
    public ServiceType service() {
        return ServiceType.DESCRIPTION_REQUEST;
    }

    @Override
    public Octets body() {
        return replyTo.encode();
    }

    @Override
    public String detail() {
        return "reply to " + replyTo;
    }
}
