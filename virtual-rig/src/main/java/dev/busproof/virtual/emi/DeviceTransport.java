package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiConnection;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ServiceMessage;

/** The transport layer for all but groups. It carries connectionless data itself, and leaves the rest to the connection. */
final class DeviceTransport {
    private final Firmware firmware;
    private final TransportConnection connection;

    DeviceTransport(Firmware firmware) {
        this.firmware = firmware;
        this.connection = new TransportConnection(firmware);
    }

    void receive(ServiceMessage message) {
        if (message instanceof EmiConnection request) {
            if (request.is(EmiService.T_CONNECT_REQ)) {
                connection.connect(request.destination());
            } else {
                connection.disconnect();
            }
        } else if (message instanceof EmiLayerData data) {
            if (data.service().isRequest()) {
                send(Tpci.cleared(data));
            } else if (Tpci.isUnnumberedData(data)) {
                passUp(data);
            } else if (data.is(EmiService.N_INDIVIDUAL_IND)) {
                connection.receive(data);
            } else if (data.is(EmiService.N_INDIVIDUAL_CON)) {
                connection.sent(data);
            }
        }
    }

    private void send(EmiLayerData request) {
        switch (request.service()) {
            case T_CONNECTED_REQ -> connection.send(request);
            case T_INDIVIDUAL_REQ -> firmware.post(Part.NETWORK, request.as(EmiService.N_INDIVIDUAL_REQ));
            case T_BROADCAST_REQ -> firmware.post(Part.NETWORK, request.as(EmiService.N_BROADCAST_REQ));
            case T_SYSTEM_BROADCAST_REQ -> firmware.post(Part.NETWORK, request.as(EmiService.N_SYSTEM_BROADCAST_REQ));
            default -> {}
        }
    }

    private void passUp(EmiLayerData data) {
        if (data.is(EmiService.N_INDIVIDUAL_IND)
                && firmware.has(StackFault.CONNECTIONLESS_NEEDS_CONNECTION)
                && !connection.isOpen()) {
            return;
        }
        EmiService service = switch (data.service()) {
            case N_INDIVIDUAL_CON -> EmiService.T_INDIVIDUAL_CON;
            case N_BROADCAST_CON -> EmiService.T_BROADCAST_CON;
            case N_SYSTEM_BROADCAST_CON -> EmiService.T_SYSTEM_BROADCAST_CON;
            case N_SYSTEM_BROADCAST_IND -> EmiService.T_SYSTEM_BROADCAST_IND;
            case N_BROADCAST_IND ->
                firmware.has(StackFault.BROADCAST_TAKEN_FOR_INDIVIDUAL)
                        ? EmiService.T_INDIVIDUAL_IND
                        : EmiService.T_BROADCAST_IND;
            default -> EmiService.T_INDIVIDUAL_IND;
        };
        firmware.post(Part.MANAGEMENT, data.as(service));
    }
}
