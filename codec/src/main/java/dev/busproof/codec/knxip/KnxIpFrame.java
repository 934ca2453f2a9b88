package dev.busproof.codec.knxip;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;

/** A KNXnet/IP frame (KNX 3/8/2). */
public sealed interface KnxIpFrame extends Frame
        permits SearchRequest,
                SearchResponse,
                DescriptionRequest,
                DescriptionResponse,
                ConnectRequest,
                ConnectResponse,
                ConnectionStateRequest,
                ConnectionStateResponse,
                DisconnectRequest,
                DisconnectResponse,
                DeviceConfigurationRequest,
                DeviceConfigurationAck,
                TunnellingRequest,
                TunnellingAck,
                RoutingIndication,
                RoutingLostMessage,
                RoutingBusy,
                RemoteDiagnosticRequest,
                RemoteDiagnosticResponse,
                RemoteConfigurationRequest,
                RemoteResetRequest,
                OtherService {
    ServiceType service();

    Octets body();

    /** The correct header. To send a wrong one, change it and call {@link Header#encodeWith}. */
    default Header header() {
        return new Header(Header.LENGTH, Header.VERSION, service(), Header.LENGTH + body().length());
    }

    @Override
    default Octets encode() {
        return header().encodeWith(body());
    }

    @Override
    default Layer layer() {
        return Layer.KNXIP;
    }

    @Override
    default String name() {
        return service().name();
    }
}
