package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** A device's settings, in answer to a remote request for diagnosis or configuration. */
public record RemoteDiagnosticResponse(Selector selector, Description description) implements KnxIpFrame {
    static RemoteDiagnosticResponse read(FieldReader in) {
        return new RemoteDiagnosticResponse(Selector.read(in), Description.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.REMOTE_DIAGNOSTIC_RESPONSE;
    }

    @Override
    public Octets body() {
        return selector.encode().plus(description.encode());
    }

    @Override
    public String detail() {
        return "by " + selector + ", " + description.blocks().size() + " blocks";
    }
}
