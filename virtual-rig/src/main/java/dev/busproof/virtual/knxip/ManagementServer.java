package dev.busproof.virtual.knxip;

import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.cemi.TransportMessage;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.link.ApplicationService;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Serves the messages of a management connection (KNX 3/8/3): properties, the transport services, and the reset. */
final class ManagementServer {
    private static final Map<MessageCode, MessageCode> INDICATIONS = Map.of(
            MessageCode.T_DATA_INDIVIDUAL_REQ,
            MessageCode.T_DATA_INDIVIDUAL_IND,
            MessageCode.T_DATA_CONNECTED_REQ,
            MessageCode.T_DATA_CONNECTED_IND);

    private final DeviceState state;
    private final PropertyServer properties;
    private final Power power;
    private @Nullable Connection usedTransport;

    ManagementServer(DeviceState state, PropertyServer properties, Power power) {
        this.state = state;
        this.properties = properties;
        this.power = power;
    }

    void receive(Connection client, DeviceConfigurationRequest request) {
        CemiMessage message = Cemi.DECODER.decode(request.cemi()).valid().orElseThrow();
        boolean unexpected = INDICATIONS.containsValue(message.code());
        if ((unexpected && state.has(IpFault.INDICATION_NOT_ACKNOWLEDGED)) || !client.admit(request.connection())) {
            return;
        }
        if (message instanceof PropertyMessage property) {
            if (!(client.equals(usedTransport) && state.has(IpFault.TRANSPORT_SERVICE_LOCKS_PROPERTIES))) {
                properties.serve(property).ifPresent(client::send);
            }
        } else if (message instanceof TransportMessage data) {
            usedTransport = client;
            serveTransport(data).ifPresent(client::send);
        } else if (message.equals(OtherMessage.RESET_REQUEST)) {
            power.restart();
        }
    }

    private Optional<CemiMessage> serveTransport(TransportMessage request) {
        MessageCode indication = INDICATIONS.get(request.code());
        if (indication == null) {
            return state.has(IpFault.INDICATION_HANDED_BACK) ? Optional.of(request) : Optional.empty();
        }
        boolean connected = indication.equals(MessageCode.T_DATA_CONNECTED_IND);
        if (!connected && state.has(IpFault.CONNECTIONLESS_TRANSPORT_LEFT_OUT)) {
            return Optional.empty();
        }
        MessageCode code = connected && state.has(IpFault.CONNECTED_ANSWERED_CONNECTIONLESS)
                ? MessageCode.T_DATA_INDIVIDUAL_IND
                : indication;
        return request.tpdu()
                .payload()
                .filter(apdu -> apdu.is(ApplicationService.PROPERTY_VALUE_READ))
                .map(read -> TransportMessage.of(code, properties.serve(read)));
    }
}
