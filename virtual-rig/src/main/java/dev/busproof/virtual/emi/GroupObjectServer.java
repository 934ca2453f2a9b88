package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiGroupObject;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.Tpdu;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Keeps the group objects in step with the line, and lets the user read and write them. */
final class GroupObjectServer {
    private static final int IDLE = 0;
    private static final int FAILED = 1;
    private static final int SENDING = 2;
    private static final int SEND_REQUESTED = 3;

    private final Firmware firmware;
    private final BiConsumer<EmiLayerData, Consumer<EmiLayerData>> sender;

    /** @param sender takes an A_Data_Group.req, and what is to get its confirmation */
    GroupObjectServer(Firmware firmware, BiConsumer<EmiLayerData, Consumer<EmiLayerData>> sender) {
        this.firmware = firmware;
        this.sender = sender;
    }

    void serve(GroupObject object, EmiGroupObject request) {
        switch (request.service()) {
            case U_VALUE_READ_REQ -> {
                if (firmware.has(UpperFault.VALUE_READ_CLEARS_FLAGS_FIRST)) {
                    object.setRamFlags(EmiGroupObject.UPDATE, 0);
                }
                answer(EmiService.U_VALUE_READ_CON, object, object.value());
            }
            case U_FLAGS_READ_REQ -> answer(EmiService.U_FLAGS_READ_CON, object, describe(object));
            default -> write(object, request);
        }
    }

    /** Tells whether the frame gave the object a value. */
    boolean receive(GroupObject object, Apdu apdu) {
        if (apdu.is(ApplicationService.GROUP_VALUE_READ) && object.may(GroupObject.READ)) {
            send(object, valueOf(object, ApplicationService.GROUP_VALUE_RESPONSE), confirmation -> {});
        }
        boolean hasValue =
                apdu.is(ApplicationService.GROUP_VALUE_WRITE) || apdu.is(ApplicationService.GROUP_VALUE_RESPONSE);
        if (!hasValue || !object.may(GroupObject.WRITE)) {
            return false;
        }
        object.setValue(object.isSmall() ? Octets.of(apdu.smallValue()) : apdu.data());
        object.setRamFlags(EmiGroupObject.UPDATE, EmiGroupObject.UPDATE);
        return true;
    }

    private Octets describe(GroupObject object) {
        return firmware.has(UpperFault.FLAGS_AND_TYPE_SWAPPED)
                ? Octets.of(object.type(), object.eepromFlags())
                : Octets.of(object.eepromFlags(), object.type());
    }

    private void write(GroupObject object, EmiGroupObject request) {
        if (!firmware.programRuns() && firmware.has(UpperFault.VALUE_WRITE_NEEDS_PROGRAM)) {
            return;
        }
        int mask = firmware.has(UpperFault.WRITE_MASK_IGNORED) ? 0xF0 : request.flags();
        if ((mask & EmiGroupObject.WRITE_VALUE) != 0) {
            object.setValue(request.data());
        }
        int which = ((mask & EmiGroupObject.WRITE_UPDATE) != 0 ? EmiGroupObject.UPDATE : 0)
                | ((mask & EmiGroupObject.WRITE_DATA_REQUEST) != 0 ? EmiGroupObject.DATA_REQUEST : 0)
                | ((mask & EmiGroupObject.WRITE_STATUS) != 0 ? EmiGroupObject.STATUS : 0);
        object.setRamFlags(which, request.flags());
        if ((object.ramFlags() & EmiGroupObject.STATUS) == SEND_REQUESTED && object.may(GroupObject.TRANSMIT)) {
            transmit(object);
        }
    }

    private void transmit(GroupObject object) {
        Apdu apdu = (object.ramFlags() & EmiGroupObject.DATA_REQUEST) != 0
                ? Apdu.of(ApplicationService.GROUP_VALUE_READ)
                : valueOf(object, ApplicationService.GROUP_VALUE_WRITE);
        object.setRamFlags(EmiGroupObject.STATUS | EmiGroupObject.DATA_REQUEST, SENDING);
        send(
                object,
                apdu,
                confirmation -> object.setRamFlags(EmiGroupObject.STATUS, confirmation.failed() ? FAILED : IDLE));
    }

    private void send(GroupObject object, Apdu apdu, Consumer<EmiLayerData> confirmed) {
        sender.accept(
                Firmware.request(
                        EmiService.A_GROUP_REQ, object.priorityBits(), object.number(), new Tpdu.Unnumbered(apdu)),
                confirmed);
    }

    private static Apdu valueOf(GroupObject object, ApplicationService service) {
        return object.isSmall()
                ? Apdu.of(service, object.value().u8(0) & 0x3F, Octets.EMPTY)
                : Apdu.of(service, object.value());
    }

    private void answer(EmiService service, GroupObject object, Octets data) {
        firmware.post(
                Part.USER, new EmiGroupObject(Firmware.INTERNAL, service, object.number(), object.ramFlags(), data));
    }
}
