package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Asks all devices to say who they are. */
public record SearchRequest(Hpai replyTo) implements KnxIpFrame {
    static SearchRequest read(FieldReader in) {
        return new SearchRequest(Hpai.read(in, "Discovery endpoint"));
    }

    @Override
    public ServiceType service() {
        return ServiceType.SEARCH_REQUEST;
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
