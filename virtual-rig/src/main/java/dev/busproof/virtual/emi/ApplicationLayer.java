package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiGroupObject;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiPoll;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiUserMessage;
import dev.busproof.codec.emi.ServiceMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns access points into connection numbers and back, by the association table. An access point is a group object if
 * the object table reaches that far, and otherwise the user's.
 */
final class ApplicationLayer {
    private record Association(int connection, int accessPoint) {}

    private record Awaited(int connection, Consumer<EmiLayerData> confirmed) {}

    private final Firmware firmware;
    private final GroupObjectServer objects;
    private final List<Awaited> awaited = new ArrayList<>();

    ApplicationLayer(Firmware firmware) {
        this.firmware = firmware;
        this.objects = new GroupObjectServer(firmware, this::send);
    }

    void receive(ServiceMessage message) {
        if (message instanceof EmiGroupObject request) {
            GroupObject.find(firmware, request.object()).ifPresent(object -> objects.serve(object, request));
        } else if (message instanceof EmiPoll poll && poll.is(EmiService.A_POLL_DATA_REQ)) {
            firmware.post(Part.GROUP_TRANSPORT, poll.as(EmiService.T_POLL_DATA_REQ));
        } else if (message instanceof EmiPoll poll) {
            confirm(poll);
        } else if (message instanceof EmiLayerData data) {
            switch (data.service()) {
                case A_GROUP_REQ -> send(data, confirmation -> confirm(data, confirmation));
                case T_GROUP_CON -> confirmed(data);
                case T_GROUP_IND -> indicate(data);
                default -> {}
            }
        }
    }

    /** An access point sends with its first association. Without one, the transport layer refuses the number 0. */
    private void send(EmiLayerData request, Consumer<EmiLayerData> confirmed) {
        int accessPoint = request.destination() & 0xFF;
        int connection = firmware.has(UpperFault.ACCESS_POINT_TAKEN_FOR_CONNECTION)
                ? accessPoint
                : associations()
                        .filter(association -> association.accessPoint() == accessPoint)
                        .mapToInt(Association::connection)
                        .findFirst()
                        .orElse(0);
        awaited.add(new Awaited(connection, confirmed));
        firmware.post(Part.GROUP_TRANSPORT, request.as(EmiService.T_GROUP_REQ).withDestination(connection));
    }

    private void confirmed(EmiLayerData confirmation) {
        Optional<Awaited> oldest = awaited.stream()
                .filter(request -> request.connection() == confirmation.destination())
                .findFirst();
        oldest.ifPresent(awaited::remove);
        oldest.ifPresent(request -> request.confirmed().accept(confirmation));
    }

    private void confirm(EmiLayerData request, EmiLayerData confirmation) {
        firmware.post(Part.USER, confirmation.as(EmiService.A_GROUP_CON).withDestination(request.destination()));
    }

    private void confirm(EmiPoll poll) {
        Octets answers = firmware.has(UpperFault.POLL_ANSWERS_NOT_COPIED)
                ? Octets.copyOf(new byte[poll.slots()])
                : poll.answers();
        firmware.post(
                Part.USER,
                new EmiPoll(
                        EmiService.A_POLL_DATA_CON,
                        poll.control(),
                        poll.source(),
                        poll.pollGroup(),
                        poll.slots(),
                        answers));
    }

    private void indicate(EmiLayerData data) {
        List<Integer> updated = new ArrayList<>();
        for (Association association : associations().toList()) {
            if (association.connection() == data.destination() && deliver(data, association.accessPoint())) {
                updated.add(association.accessPoint());
            }
        }
        if ((firmware.memory().u8(EmiMemory.CONFIGURATION) & EmiMemory.EVENTS_ENABLED) != 0) {
            updated.stream()
                    .limit(firmware.has(UpperFault.EVENT_FOR_EACH_OBJECT) ? updated.size() : 1)
                    .forEach(
                            object -> raise(firmware.has(UpperFault.EVENT_NAMES_OBJECT) ? object : data.destination()));
        }
    }

    /** Tells whether an object took a value. */
    private boolean deliver(EmiLayerData data, int accessPoint) {
        Optional<GroupObject> object = GroupObject.find(firmware, accessPoint);
        if (object.isEmpty()) {
            int number = firmware.has(UpperFault.CONNECTION_GIVEN_AS_ACCESS_POINT) ? data.destination() : accessPoint;
            firmware.post(Part.USER, data.as(EmiService.A_GROUP_IND).withDestination(number));
        }
        return object.isPresent() && objects.receive(object.get(), data.apdu());
    }

    private void raise(int number) {
        firmware.post(Part.USER, new EmiUserMessage(Firmware.INTERNAL, EmiService.U_EVENT_IND, Octets.of(number)));
    }

    private Stream<Association> associations() {
        Memory memory = firmware.memory();
        int table = memory.table(EmiMemory.ASSOCIATION_POINTER);
        return IntStream.range(0, memory.u8(table))
                .map(entry -> table + 1 + 2 * entry)
                .mapToObj(cell -> new Association(memory.u8(cell), memory.u8(cell + 1)));
    }
}
