package dev.busproof.codec.knxip;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import java.util.Map;
import java.util.function.Function;

/** Decodes KNXnet/IP frames, one to a datagram. */
public final class KnxIp {
    public static final int PORT = 3671;

    /** Where devices listen for searches, and where routers talk unless they are set to another group. */
    public static final Endpoint DISCOVERY = new Endpoint(Ipv4Address.parse("224.0.23.12"), PORT);

    public static final Endpoint BROADCAST = new Endpoint(new Ipv4Address(-1), PORT);

    public static final Decoder<KnxIpFrame> DECODER = new Decoder<>("KNXnet/IP", KnxIp::read);

    private static final Map<ServiceType, Function<FieldReader, KnxIpFrame>> BODIES = Map.ofEntries(
            Map.entry(ServiceType.SEARCH_REQUEST, SearchRequest::read),
            Map.entry(ServiceType.SEARCH_RESPONSE, SearchResponse::read),
            Map.entry(ServiceType.DESCRIPTION_REQUEST, DescriptionRequest::read),
            Map.entry(ServiceType.DESCRIPTION_RESPONSE, DescriptionResponse::read),
            Map.entry(ServiceType.CONNECT_REQUEST, ConnectRequest::read),
            Map.entry(ServiceType.CONNECT_RESPONSE, ConnectResponse::read),
            Map.entry(ServiceType.CONNECTIONSTATE_REQUEST, ConnectionStateRequest::read),
            Map.entry(ServiceType.CONNECTIONSTATE_RESPONSE, ConnectionStateResponse::read),
            Map.entry(ServiceType.DISCONNECT_REQUEST, DisconnectRequest::read),
            Map.entry(ServiceType.DISCONNECT_RESPONSE, DisconnectResponse::read),
            Map.entry(ServiceType.DEVICE_CONFIGURATION_REQUEST, DeviceConfigurationRequest::read),
            Map.entry(ServiceType.DEVICE_CONFIGURATION_ACK, DeviceConfigurationAck::read),
            Map.entry(ServiceType.TUNNELLING_REQUEST, TunnellingRequest::read),
            Map.entry(ServiceType.TUNNELLING_ACK, TunnellingAck::read),
            Map.entry(ServiceType.ROUTING_INDICATION, RoutingIndication::read),
            Map.entry(ServiceType.ROUTING_LOST_MESSAGE, RoutingLostMessage::read),
            Map.entry(ServiceType.ROUTING_BUSY, RoutingBusy::read),
            Map.entry(ServiceType.REMOTE_DIAGNOSTIC_REQUEST, RemoteDiagnosticRequest::read),
            Map.entry(ServiceType.REMOTE_DIAGNOSTIC_RESPONSE, RemoteDiagnosticResponse::read),
            Map.entry(ServiceType.REMOTE_BASIC_CONFIGURATION_REQUEST, RemoteConfigurationRequest::read),
            Map.entry(ServiceType.REMOTE_RESET_REQUEST, RemoteResetRequest::read));

    private KnxIp() {}

    private static KnxIpFrame read(FieldReader in) {
        Header header = in.group("Header", Header::read);
        Function<FieldReader, KnxIpFrame> body =
                BODIES.getOrDefault(header.service(), rest -> new OtherService(header.service(), rest.rest("Body")));
        int announced = header.totalLength() - Header.LENGTH;
        return in.within(announced < 0 ? in.remaining() : Math.min(announced, in.remaining()), body);
    }
}
