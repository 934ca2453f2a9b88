package dev.busproof.virtual.serial;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import dev.busproof.virtual.tp1.SwitchActuator;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What stands beside a serial data interface in KNX 9/3, 2.7: a coupling unit, a switching loop and a burst generator. */
final class Companions {
    private static final IndividualAddress INPUT = IndividualAddress.of(1, 1, 52);
    private static final GroupAddress INPUT_GROUP = GroupAddress.of(1, 1, 2);
    private static final Duration BURST_PERIOD = Duration.ofMillis(300);

    private final Site site;
    private final Runnable burst;
    private Scheduler.@Nullable Timer nextBurst;
    private boolean contactClosed;

    private Companions(Site site, Runnable burst) {
        this.site = site;
        this.burst = burst;
    }

    static void install(Site site, Runnable burst) {
        var companions = new Companions(site, burst);
        var unit = new BlankUnit(site.scheduler(), site.line().tap(), IndividualAddress.of(1, 1, 60));
        companions.closeLoop();
        site.reactions().put(Handling.PRESS_PROGRAMMING_BUTTON, unit::pressButton);
        site.reactions().put(Handling.START_INTERFERENCE, companions::keepBursting);
        site.reactions().put(Handling.STOP_INTERFERENCE, () -> site.scheduler().cancel(companions.nextBurst));
    }

    /** A binary output whose contact is wired to a binary input. */
    private void closeLoop() {
        Line.Tap input = site.line().tap();
        SwitchActuator.install(
                site.scheduler(),
                site.line().tap(),
                IndividualAddress.of(1, 1, 51),
                GroupAddress.of(1, 1, 1),
                closed -> {
                    if (closed != contactClosed) {
                        contactClosed = closed;
                        Apdu value = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, closed ? 1 : 0, Octets.EMPTY);
                        input.send(LinkFrame.of(Priority.LOW, INPUT, INPUT_GROUP, new Tpdu.Unnumbered(value)));
                    }
                });
    }

    private void keepBursting() {
        nextBurst = site.scheduler().after(BURST_PERIOD, () -> {
            burst.run();
            keepBursting();
        });
    }
}
