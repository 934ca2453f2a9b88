package dev.busproof.virtual.tp1;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** A relay that follows the values written to one group, and tells a tool its mask version. */
public final class SwitchActuator {
    private static final Duration RELAY_TIME = Duration.ofMillis(30);
    private static final Octets MASK_VERSION = Octets.of(0x00, 0x12);

    private SwitchActuator() {}

    public static void install(
            Scheduler scheduler,
            Line.Tap tap,
            IndividualAddress address,
            GroupAddress group,
            Consumer<Boolean> contact) {
        var transport = new TransportServer(
                scheduler,
                (client, tpdu) -> tap.send(LinkFrame.of(Priority.SYSTEM, address, client, tpdu)),
                SwitchActuator::serve);
        tap.attach(frame -> {
            if (frame.destination().equals(address)) {
                transport.receive(frame.source(), frame.tpdu());
                return true;
            }
            if (!frame.destination().equals(group)) {
                return frame.destination().equals(GroupAddress.BROADCAST);
            }
            frame.tpdu()
                    .payload()
                    .filter(apdu -> apdu.is(ApplicationService.GROUP_VALUE_WRITE))
                    .ifPresent(write ->
                            scheduler.after(RELAY_TIME, () -> contact.accept((write.smallValue() & 1) != 0)));
            return true;
        });
    }

    private static Optional<Apdu> serve(Apdu request) {
        return Optional.of(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, MASK_VERSION))
                .filter(response -> request.is(ApplicationService.DEVICE_DESCRIPTOR_READ));
    }
}
