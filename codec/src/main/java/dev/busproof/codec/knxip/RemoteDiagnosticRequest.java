package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;

/** Asks the selected devices for their settings, outside any connection. */
public record RemoteDiagnosticRequest(Hpai replyTo, Selector selector) implements KnxIpFrame {
    static RemoteDiagnosticRequest read(FieldReader in) {
        return new RemoteDiagnosticRequest(Hpai.read(in, "Discovery endpoint"), Selector.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.REMOTE_DIAGNOSTIC_REQUEST;
    }

    @Override
    public Octets body() {
        return replyTo.encode().plus(selector.encode());
    }

    @Override
    public String detail() {
        return "by " + selector;
    }
}
