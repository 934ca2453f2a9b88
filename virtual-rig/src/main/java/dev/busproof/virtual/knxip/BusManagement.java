package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.TransportServer;
import java.util.Optional;
import java.util.function.Consumer;

/** The device as a tool on the line sees it: mask version, programming mode cell, address and restart (KNX 3/5/2). */
final class BusManagement {
    private static final Octets ROUTER_MASK = Octets.of(0x09, 0x1A);
    private static final Octets INTERFACE_MASK = Octets.of(0x07, 0xB0);
    private static final int PROGRAMMING_MODE_CELL = 0x60;
    private static final int MODE_ON_WITH_PARITY = 0x81;

    private final DeviceState state;
    private final Consumer<LinkFrame> link;
    private final Runnable restart;
    private final TransportServer transport;

    BusManagement(Scheduler scheduler, DeviceState state, Consumer<LinkFrame> link, Runnable restart) {
        this.state = state;
        this.link = link;
        this.restart = restart;
        this.transport = new TransportServer(
                scheduler,
                (client, tpdu) -> link.accept(LinkFrame.of(Priority.SYSTEM, state.address, client, tpdu)),
                this::serve);
    }

    void reset() {
        transport.reset();
    }

    void receive(LinkFrame frame) {
        if (frame.destination().equals(GroupAddress.BROADCAST)) {
            frame.tpdu().payload().filter(apdu -> state.programmingMode).ifPresent(this::serveBroadcast);
        } else if (frame.destination().equals(state.address)) {
            if (frame.tpdu() instanceof Tpdu.Unnumbered data) {
                serve(data.apdu()).ifPresent(response -> send(frame.source(), response));
            } else {
                transport.receive(frame.source(), frame.tpdu());
            }
        }
    }

    private void serveBroadcast(Apdu request) {
        if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_READ)) {
            send(GroupAddress.BROADCAST, Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE));
        } else if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_WRITE)) {
            state.setAddressFromBus(new IndividualAddress(request.data().u16(0)));
        }
    }

    private Optional<Apdu> serve(Apdu request) {
        if (request.equals(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ))) {
            return Optional.of(Apdu.of(
                    ApplicationService.DEVICE_DESCRIPTOR_RESPONSE,
                    state.model.routes() ? ROUTER_MASK : INTERFACE_MASK));
        }
        if (request.is(ApplicationService.MEMORY_READ)) {
            return Optional.of(readMemory(request));
        }
        if (request.is(ApplicationService.MEMORY_WRITE)) {
            writeMemory(request);
        } else if (request.is(ApplicationService.RESTART)) {
            restart.run();
        }
        return Optional.empty();
    }

    /** Memory that cannot be read is answered with no octets. */
    private Apdu readMemory(Apdu request) {
        Octets content =
                isModeCell(request) ? Octets.of(state.programmingMode ? MODE_ON_WITH_PARITY : 0) : Octets.EMPTY;
        return Apdu.of(
                ApplicationService.MEMORY_RESPONSE,
                content.length(),
                request.data().slice(0, 2).plus(content));
    }

    private void writeMemory(Apdu request) {
        Octets content = request.data().from(2);
        if (isModeCell(request) && content.length() == 1 && Integer.bitCount(content.u8(0)) % 2 == 0) {
            state.setProgrammingModeByMemory((content.u8(0) & 1) != 0);
        }
    }

    private static boolean isModeCell(Apdu request) {
        return request.smallValue() == 1 && request.data().u16(0) == PROGRAMMING_MODE_CELL;
    }

    private void send(KnxAddress destination, Apdu apdu) {
        link.accept(LinkFrame.of(Priority.SYSTEM, state.address, destination, new Tpdu.Unnumbered(apdu)));
    }
}
