package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiPoll;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ServiceMessage;

/** The transport layer for groups: it turns connection numbers into group addresses, and back. */
final class GroupTransport {
    private final Firmware firmware;

    GroupTransport(Firmware firmware) {
        this.firmware = firmware;
    }

    void receive(ServiceMessage message) {
        if (message instanceof EmiPoll poll) {
            if (poll.is(EmiService.T_POLL_DATA_REQ)) {
                firmware.post(Part.NETWORK, poll.as(EmiService.N_POLL_DATA_REQ));
            } else {
                boolean unchanged = firmware.has(StackFault.POLL_CONFIRMED_AS_NETWORK_SERVICE);
                firmware.post(Part.APPLICATION, unchanged ? poll : poll.as(EmiService.T_POLL_DATA_CON));
            }
        } else if (message instanceof EmiLayerData data && Tpci.isUnnumberedData(data)) {
            switch (data.service()) {
                case T_GROUP_REQ -> send(data);
                case N_GROUP_CON -> passUp(data.as(EmiService.T_GROUP_CON));
                case N_GROUP_IND -> passUp(data.as(EmiService.T_GROUP_IND));
                default -> {}
            }
        }
    }

    private void send(EmiLayerData request) {
        int number = request.destination() & 0xFF;
        if (firmware.addresses().hasGroup(number) || firmware.has(StackFault.CONNECTION_NUMBER_NOT_CHECKED)) {
            int group = firmware.addresses().entry(number);
            firmware.post(Part.NETWORK, request.as(EmiService.N_GROUP_REQ).withDestination(group));
        } else {
            firmware.post(Part.APPLICATION, Firmware.refusal(request, EmiService.T_GROUP_CON));
        }
    }

    private void passUp(EmiLayerData data) {
        int offset = firmware.has(StackFault.CONNECTION_NUMBERS_FROM_ZERO) ? 1 : 0;
        firmware.addresses()
                .numberOf(data.destination())
                .ifPresent(number -> firmware.post(Part.APPLICATION, data.withDestination(number - offset)));
    }
}
