package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One direction of a TP1 bridge, which has no address and no settings (KNX 3/2/2, 2.9). */
public final class Bridge implements Line.Station {
    private static final Duration WORK_TIME = Duration.ofMillis(2);
    private static final int FIRST_HIGH_GROUP = 0x7000;

    private final Scheduler scheduler;
    private final Line.Tap near;
    private final Line.Tap far;
    private final Predicate<Fault> seeded;
    private @Nullable LinkFrame preceding;

    private Bridge(Scheduler scheduler, Line.Tap near, Line.Tap far, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.near = near;
        this.far = far;
        this.seeded = seeded;
    }

    public static void install(Scheduler scheduler, Line.Tap main, Line.Tap sub, Predicate<Fault> seeded) {
        main.attach(new Bridge(scheduler, main, sub, seeded));
        sub.attach(new Bridge(scheduler, sub, main, seeded));
    }

    @Override
    public boolean hear(LinkFrame frame) {
        return hear(frame, false);
    }

    @Override
    public boolean hear(LinkFrame frame, boolean repeated) {
        boolean toGroup = frame.destination() instanceof GroupAddress;
        if (toGroup
                && frame.destination().raw() >= FIRST_HIGH_GROUP
                && seeded.test(BridgeFault.BRIDGE_FILTERS_HIGH_GROUPS)) {
            return false;
        }
        if (!repeated || !frame.equals(preceding)) {
            scheduler.after(WORK_TIME, () -> far.send(copyOf(frame)));
        }
        preceding = frame;
        return toGroup || !seeded.test(BridgeFault.BRIDGE_ACKNOWLEDGES_GROUPS_ONLY);
    }

    @Override
    public void overhear(Octets characters) {
        if (!Polls.isPoll(characters)) {
            return;
        }
        if (seeded.test(BridgeFault.BRIDGE_PASSES_POLLS)) {
            Polls.copy(characters, far);
        }
        if (seeded.test(BridgeFault.BRIDGE_ACKNOWLEDGES_POLLS)) {
            Polls.acknowledge(near);
        }
    }

    private LinkFrame copyOf(LinkFrame frame) {
        Priority priority = seeded.test(BridgeFault.BRIDGE_LOWERS_PRIORITY) ? Priority.LOW : frame.priority();
        return new LinkFrame(
                frame.extended(),
                priority,
                frame.source(),
                frame.destination(),
                frame.hopCount(),
                frame.format(),
                frame.tpdu());
    }
}
