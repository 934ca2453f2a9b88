package dev.busproof.virtual.tp1;

import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.function.Consumer;

/** A relay that follows the values written to one group. */
public final class SwitchActuator {
    private static final Duration RELAY_TIME = Duration.ofMillis(30);

    private SwitchActuator() {}

    public static void install(
            Scheduler scheduler,
            Line.Tap tap,
            IndividualAddress address,
            GroupAddress group,
            Consumer<Boolean> contact) {
        tap.attach(frame -> {
            if (!frame.destination().equals(group)) {
                return frame.destination().equals(address);
            }
            frame.tpdu()
                    .payload()
                    .filter(apdu -> apdu.is(ApplicationService.GROUP_VALUE_WRITE))
                    .ifPresent(write ->
                            scheduler.after(RELAY_TIME, () -> contact.accept((write.smallValue() & 1) != 0)));
            return true;
        });
    }
}
