package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import java.util.stream.Collectors;

/** Writes blocks of settings to the selected devices, outside any connection. */
public record RemoteConfigurationRequest(Hpai replyTo, Selector selector, Description settings) implements KnxIpFrame {
    static RemoteConfigurationRequest read(FieldReader in) {
        return new RemoteConfigurationRequest(
                Hpai.read(in, "Discovery endpoint"), Selector.read(in), Description.read(in));
    }

    @Override
    public ServiceType service() {
        return ServiceType.REMOTE_BASIC_CONFIGURATION_REQUEST;
    }

    @Override
    public Octets body() {
        return replyTo.encode().plus(selector.encode()).plus(settings.encode());
    }

    @Override
    public String detail() {
        return "by " + selector
                + settings.blocks().stream().map(block -> ": " + block).collect(Collectors.joining());
    }
}
