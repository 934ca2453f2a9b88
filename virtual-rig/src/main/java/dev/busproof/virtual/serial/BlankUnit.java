package dev.busproof.virtual.serial;

import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import dev.busproof.virtual.tp1.TransportServer;
import java.util.Optional;

/** A bus coupling unit without an application, which can be given an address in programming mode (KNX 3/5/2). */
final class BlankUnit implements Line.Station {
    private final Line.Tap tap;
    private final TransportServer transport;
    private IndividualAddress address;
    private boolean programmingMode;

    BlankUnit(Scheduler scheduler, Line.Tap tap, IndividualAddress address) {
        this.tap = tap;
        this.address = address;
        this.transport = new TransportServer(scheduler, this::send, this::serve);
        tap.attach(this);
    }

    void pressButton() {
        programmingMode = true;
    }

    @Override
    public boolean hear(LinkFrame frame) {
        if (frame.destination().equals(address)) {
            transport.receive(frame.source(), frame.tpdu());
            return true;
        }
        boolean broadcast = frame.destination().equals(GroupAddress.BROADCAST);
        if (broadcast && programmingMode) {
            frame.tpdu().payload().ifPresent(this::serveBroadcast);
        }
        return broadcast;
    }

    private void serveBroadcast(Apdu request) {
        if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_READ)) {
            send(GroupAddress.BROADCAST, new Tpdu.Unnumbered(Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE)));
        } else if (request.is(ApplicationService.INDIVIDUAL_ADDRESS_WRITE)
                && request.data().length() == 2) {
            address = new IndividualAddress(request.data().u16(0));
        }
    }

    private Optional<Apdu> serve(Apdu request) {
        programmingMode &= !request.is(ApplicationService.RESTART);
        return Optional.empty();
    }

    private void send(KnxAddress to, Tpdu tpdu) {
        tap.send(LinkFrame.of(Priority.SYSTEM, address, to, tpdu));
    }
}
