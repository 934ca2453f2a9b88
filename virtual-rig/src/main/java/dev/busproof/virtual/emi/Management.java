package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiConnection;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Serves a tool's access to the memory, and carries all other point-to-point data between the transport layer and the
 * user. Property services are the user's while its program runs, whose callback holds the interface objects.
 */
final class Management {
    private static final int FIRST_USER_SERVICE = 0x2C0;
    private static final int USER_MEMORY_WRITE = 0x2C2;
    private static final int LAST_USER_SERVICE = 0x2FF;
    private static final int FIRST_PROPERTY_SERVICE = 0x3D5;
    private static final int LAST_PROPERTY_SERVICE = 0x3D9;
    private static final int LONGEST_READ = 12;
    private static final int PRIORITY = 0x0C;

    private final Firmware firmware;

    /** The requests whose confirmation is still to come, on the connection and outside it. */
    private final Queue<EmiLayerData> connected = new ArrayDeque<>();

    private final Queue<EmiLayerData> connectionless = new ArrayDeque<>();

    Management(Firmware firmware) {
        this.firmware = firmware;
    }

    void receive(ServiceMessage message) {
        if (message instanceof EmiConnection change) {
            report(change);
        } else if (message instanceof EmiLayerData data) {
            switch (data.service()) {
                case M_USER_CONNECTED_REQ -> send(data, true, 0);
                case M_USER_INDIVIDUAL_REQ -> send(data, false, data.destination());
                case M_INTERFACE_OBJECT_REQ -> send(data, asksForConnection(data), data.source());
                case T_CONNECTED_CON -> confirm(connected.poll(), data);
                case T_INDIVIDUAL_CON -> confirm(connectionless.poll(), data);
                case T_CONNECTED_IND -> indicate(data, true);
                case T_INDIVIDUAL_IND -> indicate(data, false);
                default -> {}
            }
        }
    }

    private void report(EmiConnection change) {
        connected.clear();
        if (change.is(EmiService.T_CONNECT_IND) && !firmware.has(UpperFault.CONNECT_KEPT_FROM_USER)) {
            IndividualAddress partner = firmware.has(UpperFault.CONNECT_REPORTED_WITHOUT_PARTNER)
                    ? IndividualAddress.UNSET
                    : change.source();
            firmware.post(
                    Part.USER,
                    new EmiConnection(
                            change.type(), EmiService.M_CONNECT_IND, change.control(), partner, change.destination()));
        } else if (change.is(EmiService.T_DISCONNECT_IND) && !firmware.has(UpperFault.DISCONNECT_KEPT_FROM_USER)) {
            firmware.post(Part.USER, change.as(EmiService.M_DISCONNECT_IND));
        }
    }

    private boolean asksForConnection(EmiLayerData request) {
        return (request.destination() & EmiLayerData.CONNECTIONLESS) == 0
                && !firmware.has(UpperFault.COMMUNICATION_TYPE_IGNORED);
    }

    private void send(EmiLayerData request, boolean onConnection, int destination) {
        (onConnection ? connected : connectionless).add(request);
        int control = request.control() & (firmware.has(UpperFault.USER_DATA_ALWAYS_SYSTEM_PRIORITY) ? 0 : PRIORITY);
        firmware.post(
                Part.DEVICE_TRANSPORT,
                request.as(onConnection ? EmiService.T_CONNECTED_REQ : EmiService.T_INDIVIDUAL_REQ)
                        .withControl(control)
                        .withSource(0)
                        .withDestination(destination));
    }

    private void confirm(@Nullable EmiLayerData request, EmiLayerData confirmation) {
        if (request == null) {
            return;
        }
        switch (request.service()) {
            case M_USER_CONNECTED_REQ -> {
                if (!firmware.has(UpperFault.USER_DATA_NOT_CONFIRMED)) {
                    firmware.post(Part.USER, confirmation.as(EmiService.M_USER_CONNECTED_CON));
                }
            }
            case M_USER_INDIVIDUAL_REQ -> firmware.post(Part.USER, confirmation.as(EmiService.M_USER_INDIVIDUAL_CON));
            case M_INTERFACE_OBJECT_REQ ->
                firmware.post(
                        Part.USER,
                        request.as(EmiService.M_INTERFACE_OBJECT_CON)
                                .withControl(request.control() | (confirmation.failed() ? 1 : 0)));
            default -> {}
        }
    }

    private void indicate(EmiLayerData data, boolean onConnection) {
        int apci = data.apdu().apci();
        if (apci >= FIRST_PROPERTY_SERVICE && apci <= LAST_PROPERTY_SERVICE && firmware.programRuns()) {
            boolean told = onConnection && !firmware.has(UpperFault.COMMUNICATION_TYPE_NOT_REPORTED);
            firmware.post(
                    Part.USER,
                    Tpci.cleared(data)
                            .as(EmiService.M_INTERFACE_OBJECT_IND)
                            .withDestination(told ? 0 : EmiLayerData.CONNECTIONLESS));
        } else if (!onConnection) {
            firmware.post(Part.USER, data.as(EmiService.M_USER_INDIVIDUAL_IND));
        } else if (apci < FIRST_USER_SERVICE || apci > LAST_USER_SERVICE) {
            serve(data.apdu());
        } else if (apci != USER_MEMORY_WRITE || !firmware.has(UpperFault.USER_WRITE_NOT_PASSED_ON)) {
            firmware.post(Part.USER, data.as(EmiService.M_USER_CONNECTED_IND).withDestination(0));
        }
    }

    private void serve(Apdu request) {
        Octets data = request.data();
        if (request.is(ApplicationService.DEVICE_DESCRIPTOR_READ)) {
            Octets mask = firmware.memory().read(EmiDevice.MASK_VERSION, 2);
            respond(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, mask));
        } else if (request.is(ApplicationService.MEMORY_READ) && data.length() == 2) {
            int count = request.smallValue() <= LONGEST_READ ? request.smallValue() : 0;
            Octets value = firmware.memory().read(data.u16(0), count);
            respond(Apdu.of(ApplicationService.MEMORY_RESPONSE, count, data.plus(value)));
        } else if (request.is(ApplicationService.MEMORY_WRITE) && data.length() == 2 + request.smallValue()) {
            firmware.memory().write(data.u16(0), data.from(2));
        }
    }

    private void respond(Apdu response) {
        int control = Priority.SYSTEM.controlBits();
        send(Firmware.request(EmiService.T_CONNECTED_REQ, control, 0, new Tpdu.Unnumbered(response)), true, 0);
    }
}
