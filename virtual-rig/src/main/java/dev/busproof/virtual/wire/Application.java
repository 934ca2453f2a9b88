package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.TransportServer;
import java.time.Duration;
import java.util.Optional;

/** The layers above the link layer of {@link Tp1Device}: a group value, a poll answer, and a little management. */
final class Application {
    private static final Duration WORKING_TIME = Duration.ofMillis(12);
    private static final Octets MASK_VERSION = Octets.of(0x07, 0xB0);

    /** Object 0, PID_DEVICE_CONTROL, one element from the first. */
    private static final Octets DEVICE_CONTROL = Octets.of(0, 14, 0x10, 0x01);

    private static final int ADDRESS_DUPLICATED = 0x02;

    /** One octet of non-volatile memory, with a bit that is cleared for each kind of error. */
    private static final Octets RUN_ERROR = Octets.of(0x01, 0x0D);

    private static final int STUCK = 0x20;
    private static final int FIRST_POLL_VALUE = 0x5A;

    private final Scheduler scheduler;
    private final LinkLayer link;
    private final Design design;
    private final TransportServer transport;
    private int groupValue;
    private int pollValue = FIRST_POLL_VALUE;
    private int deviceControl;
    private int runError = 0xFF;

    Application(Scheduler scheduler, LinkLayer link, Design design) {
        this.scheduler = scheduler;
        this.link = link;
        this.design = design;
        this.transport =
                new TransportServer(scheduler, (client, tpdu) -> send(Priority.SYSTEM, client, tpdu), this::serve);
    }

    void receive(LinkFrame frame) {
        if (frame.tpdu() instanceof Tpdu.Unnumbered data) {
            if (frame.destination().equals(Tp1Device.GROUP)) {
                serveGroup(data.apdu());
            } else if (frame.destination().equals(Tp1Device.POLL_VALUE_GROUP)) {
                servePollValue(data.apdu());
            } else if (frame.destination() instanceof IndividualAddress) {
                serve(data.apdu())
                        .ifPresent(response -> send(frame.priority(), frame.source(), new Tpdu.Unnumbered(response)));
            }
        } else if (frame.destination() instanceof IndividualAddress && !(frame.tpdu() instanceof Tpdu.Malformed)) {
            transport.receive(frame.source(), frame.tpdu());
        }
    }

    int pollValue() {
        return pollValue;
    }

    void ownAddressSeen() {
        if (!design.has(LinkFault.OWN_ADDRESS_NOT_REPORTED)) {
            deviceControl |= ADDRESS_DUPLICATED;
        }
    }

    /** As when its input changes. */
    void sendValue() {
        Apdu write = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, groupValue, Octets.EMPTY);
        send(Priority.LOW, Tp1Device.GROUP, new Tpdu.Unnumbered(write));
    }

    void wentOffBus() {
        runError &= ~STUCK;
    }

    void reset() {
        transport.reset();
        groupValue = 0;
        pollValue = FIRST_POLL_VALUE;
        deviceControl = 0;
        if ((runError & STUCK) == 0 && design.has(LinkFault.STUCK_FLAG_IN_RAM)) {
            runError |= STUCK;
        }
    }

    private void serveGroup(Apdu request) {
        if (request.is(ApplicationService.GROUP_VALUE_WRITE)) {
            groupValue = request.smallValue();
        } else if (request.is(ApplicationService.GROUP_VALUE_READ)) {
            Apdu response = Apdu.of(ApplicationService.GROUP_VALUE_RESPONSE, groupValue, Octets.EMPTY);
            send(Priority.LOW, Tp1Device.GROUP, new Tpdu.Unnumbered(response));
        }
    }

    private void servePollValue(Apdu request) {
        if (request.is(ApplicationService.GROUP_VALUE_WRITE) && request.data().length() == 1) {
            pollValue = request.data().u8(0);
        }
    }

    private Optional<Apdu> serve(Apdu request) {
        if (request.is(ApplicationService.DEVICE_DESCRIPTOR_READ)) {
            return Optional.of(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, MASK_VERSION));
        }
        if (request.is(ApplicationService.PROPERTY_VALUE_WRITE) && writes(request, DEVICE_CONTROL)) {
            deviceControl = request.data().u8(DEVICE_CONTROL.length());
            return Optional.of(deviceControl());
        }
        if (request.is(ApplicationService.PROPERTY_VALUE_READ) && request.data().equals(DEVICE_CONTROL)) {
            return Optional.of(deviceControl());
        }
        if (request.is(ApplicationService.MEMORY_WRITE) && writes(request, RUN_ERROR)) {
            runError = request.data().u8(RUN_ERROR.length());
        }
        return Optional.of(Apdu.of(ApplicationService.MEMORY_RESPONSE, 1, RUN_ERROR.plus(Octets.of(runError))))
                .filter(response -> request.equals(Apdu.of(ApplicationService.MEMORY_READ, 1, RUN_ERROR)));
    }

    private Apdu deviceControl() {
        return Apdu.of(ApplicationService.PROPERTY_VALUE_RESPONSE, DEVICE_CONTROL.plus(Octets.of(deviceControl)));
    }

    private static boolean writes(Apdu request, Octets place) {
        Octets data = request.data();
        return data.length() == place.length() + 1
                && data.slice(0, place.length()).equals(place);
    }

    private void send(Priority priority, KnxAddress destination, Tpdu tpdu) {
        LinkFrame frame = LinkFrame.of(priority, Tp1Device.ADDRESS, destination, tpdu);
        scheduler.after(WORKING_TIME, () -> link.send(frame, true, acknowledged -> {}));
    }
}
