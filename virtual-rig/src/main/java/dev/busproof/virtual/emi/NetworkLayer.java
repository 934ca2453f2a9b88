package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiPoll;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ServiceMessage;

/** Sets the hop count and the address type on the way down, and sorts frames by their destination on the way up. */
final class NetworkLayer {
    private static final int GROUP = 0x80;
    private static final int UNLIMITED = 7;

    private final Firmware firmware;

    NetworkLayer(Firmware firmware) {
        this.firmware = firmware;
    }

    void receive(ServiceMessage message) {
        if (message instanceof EmiLayerData data) {
            carry(data);
        } else if (message instanceof EmiPoll poll && poll.is(EmiService.N_POLL_DATA_REQ)) {
            firmware.post(Part.LINK, poll.as(EmiService.L_POLL_DATA_REQ));
        } else if (message instanceof EmiPoll poll && !firmware.has(StackFault.POLL_NOT_PASSED_UP)) {
            firmware.post(Part.GROUP_TRANSPORT, poll.as(EmiService.N_POLL_DATA_CON));
        }
    }

    private void carry(EmiLayerData data) {
        switch (data.service()) {
            case N_INDIVIDUAL_REQ -> send(data, EmiService.L_DATA_REQ, 0);
            case N_GROUP_REQ ->
                send(
                        data,
                        EmiService.L_DATA_REQ,
                        firmware.has(StackFault.ADDRESS_TYPE_FROM_HOST) ? data.routing() & GROUP : GROUP);
            case N_BROADCAST_REQ -> send(data.withDestination(0), EmiService.L_DATA_REQ, GROUP);
            case N_SYSTEM_BROADCAST_REQ -> send(data.withDestination(0), EmiService.L_SYSTEM_BROADCAST_REQ, GROUP);
            case L_DATA_CON ->
                sort(data, EmiService.N_INDIVIDUAL_CON, EmiService.N_GROUP_CON, EmiService.N_BROADCAST_CON);
            case L_DATA_IND ->
                sort(received(data), EmiService.N_INDIVIDUAL_IND, EmiService.N_GROUP_IND, EmiService.N_BROADCAST_IND);
            case L_SYSTEM_BROADCAST_CON ->
                firmware.post(Part.DEVICE_TRANSPORT, data.as(EmiService.N_SYSTEM_BROADCAST_CON));
            case L_SYSTEM_BROADCAST_IND ->
                firmware.post(Part.DEVICE_TRANSPORT, received(data).as(EmiService.N_SYSTEM_BROADCAST_IND));
            default -> {}
        }
    }

    private void send(EmiLayerData request, EmiService service, int addressType) {
        boolean keep = request.hopCount() == UNLIMITED
                ? !firmware.has(StackFault.HOP_COUNT_SEVEN_REPLACED)
                : firmware.has(StackFault.HOP_COUNT_FROM_HOST);
        int hopBits = keep ? request.hopCount() << 4 : firmware.memory().u8(EmiMemory.ROUTING_COUNT) & 0x70;
        firmware.post(Part.LINK, request.as(service).withRouting(addressType | hopBits));
    }

    private EmiLayerData received(EmiLayerData data) {
        boolean lower = firmware.has(StackFault.HOP_COUNT_LOWERED_ON_RECEIPT)
                && data.hopCount() > 0
                && data.hopCount() < UNLIMITED;
        return lower ? data.withRouting(data.routing() - 0x10) : data;
    }

    private void sort(EmiLayerData data, EmiService individual, EmiService group, EmiService broadcast) {
        if ((data.routing() & GROUP) == 0) {
            firmware.post(Part.DEVICE_TRANSPORT, data.as(individual));
        } else if (data.destination() == 0 && !firmware.has(StackFault.BROADCAST_TAKEN_FOR_GROUP)) {
            firmware.post(Part.DEVICE_TRANSPORT, data.as(broadcast));
        } else {
            firmware.post(Part.GROUP_TRANSPORT, data.as(group));
        }
    }
}
