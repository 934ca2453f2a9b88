package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;

/** Carries a bus frame between routers. */
public record RoutingIndication(Octets cemi) implements KnxIpFrame {
    static RoutingIndication read(FieldReader in) {
        return new RoutingIndication(Cemi.readEmbedded(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.ROUTING_INDICATION;
    }

    @Override
    public Octets body() {
        return cemi;
    }

    @Override
    public String detail() {
        return Cemi.summarise(cemi);
    }
}
