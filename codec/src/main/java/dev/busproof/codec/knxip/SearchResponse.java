package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Says who a device is and where its control endpoint lies. */
public record SearchResponse(Hpai control, Description description) implements KnxIpFrame {
    static SearchResponse read(FieldReader in) {
        return new SearchResponse(Hpai.read(in, "Control endpoint"), Description.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.SEARCH_RESPONSE;
    }

    @Override
    public Octets body() {
        return control.encode().plus(description.encode());
    }

    @Override
    public String detail() {
        return description + " at " + control;
    }
}
