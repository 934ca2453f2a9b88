package dev.busproof.virtual.wire;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Waits for the turn of a frame on the line (KNX 3/2/2, 2.3). */
final class Access {
    private static final int IDLE_BITS = 50;
    private static final int FURTHER_BITS = 3;

    /** 2.3.4: a frame waits up to two bit times more, which still keeps urgent frames ahead of others. */
    private static final int FAIRNESS_STEPS = 3;

    private static final Duration LAST_LOOK = BitTime.bits(46);

    private record Wish(boolean hurried, Instant notBefore, Runnable start) {}

    private final Timers timers;
    private final Receiver receiver;
    private final Design design;
    private @Nullable Wish wish;
    private Scheduler.@Nullable Timer timer;
    private boolean committed;
    private int turns;

    Access(Timers timers, Receiver receiver, Design design) {
        this.timers = timers;
        this.receiver = receiver;
        this.design = design;
    }

    /** @param hurried for a repetition, and for urgent or system priority */
    void await(boolean hurried, Instant notBefore, Runnable start) {
        wish = new Wish(hurried, notBefore, start);
        if (!receiver.withinCharacter()) {
            lineFreed();
        }
    }

    void lineTaken(Duration idleBefore) {
        committed |=
                wish != null && idleBefore.compareTo(LAST_LOOK) > 0 && design.has(LinkFault.BUS_FREE_NOT_RECHECKED);
        if (!committed) {
            timers.cancel(timer);
        }
    }

    void lineFreed() {
        Wish waiting = wish;
        if (waiting == null || committed) {
            return;
        }
        timers.cancel(timer);
        Instant free = receiver.idleSince().plus(BitTime.bits(idleBits(waiting.hurried()) + fairness()));
        timer = timers.at(free.isAfter(waiting.notBefore()) ? free : waiting.notBefore(), () -> {
            wish = null;
            committed = false;
            turns++;
            waiting.start().run();
        });
    }

    private int idleBits(boolean hurried) {
        if (hurried) {
            return design.has(LinkFault.URGENT_FRAMES_START_EARLY) ? IDLE_BITS - FURTHER_BITS : IDLE_BITS;
        }
        return design.has(LinkFault.LOW_PRIORITY_WAITS_50_BITS) ? IDLE_BITS : IDLE_BITS + FURTHER_BITS;
    }

    private int fairness() {
        int bits = turns % FAIRNESS_STEPS;
        return bits > 0 && design.has(LinkFault.ACCESS_ALWAYS_AT_ONCE) ? 0 : bits;
    }
}
