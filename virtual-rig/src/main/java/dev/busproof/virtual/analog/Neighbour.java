package dev.busproof.virtual.analog;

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
import dev.busproof.virtual.wire.Design;
import dev.busproof.virtual.wire.LinkLayer;
import dev.busproof.virtual.wire.LinkUser;
import dev.busproof.virtual.wire.Wire;
import java.time.Duration;

/** A sound device beside the one under test. It keeps one group value, which a reset clears. */
final class Neighbour implements LinkUser {
    private static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 20);
    private static final GroupAddress GROUP = GroupAddress.of(1, 1, 20);
    private static final Duration WORKING_TIME = Duration.ofMillis(10);

    private final Scheduler scheduler;
    private final Wire.Tap tap;
    private final LinkLayer link;
    private int value;

    Neighbour(Scheduler scheduler, Wire line) {
        this.scheduler = scheduler;
        this.tap = line.tap();
        this.link = LinkLayer.on(scheduler, tap, Design.SOUND, this);
    }

    void restart() {
        link.powerChanged(true);
    }

    void remove() {
        link.powerChanged(false);
        tap.remove();
    }

    @Override
    public IndividualAddress address() {
        return ADDRESS;
    }

    @Override
    public boolean isAddressed(KnxAddress destination, int format) {
        return format == 0 && (destination.equals(ADDRESS) || destination.equals(GROUP));
    }

    @Override
    public void indicate(LinkFrame frame, boolean repeated) {
        if (frame.destination().equals(GROUP) && frame.tpdu() instanceof Tpdu.Unnumbered data) {
            serve(data.apdu());
        }
    }

    @Override
    public void powerChanged(boolean on) {
        value = 0;
    }

    private void serve(Apdu request) {
        if (request.is(ApplicationService.GROUP_VALUE_WRITE)) {
            value = request.smallValue();
        } else if (request.is(ApplicationService.GROUP_VALUE_READ)) {
            Apdu response = Apdu.of(ApplicationService.GROUP_VALUE_RESPONSE, value, Octets.EMPTY);
            LinkFrame frame = LinkFrame.of(Priority.LOW, ADDRESS, GROUP, new Tpdu.Unnumbered(response));
            scheduler.after(WORKING_TIME, () -> link.send(frame, true, acknowledged -> {}));
        }
    }
}
