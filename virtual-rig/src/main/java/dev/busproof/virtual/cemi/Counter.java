package dev.busproof.virtual.cemi;

import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** The free-running counter behind time stamps and delays: microseconds in 32 bits. */
final class Counter {
    private static final Duration TICK = Duration.ofNanos(1000);

    private final Scheduler scheduler;
    private final Instant origin;
    private final Predicate<Fault> seeded;

    Counter(Scheduler scheduler, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.origin = scheduler.now();
        this.seeded = seeded;
    }

    AdditionalInfo stamp(int type) {
        return AdditionalInfo.ofTicks(type, seeded.test(CemiFault.CEMI_TIME_STAMP_FROZEN) ? 0 : ticks());
    }

    /** Runs the action when the counter has this value, or at once if it had it within the last half turn. */
    void at(long value, Runnable action) {
        int ahead = (int) (value - ticks());
        scheduler.after(TICK.multipliedBy(Math.max(ahead, 0)), action);
    }

    private long ticks() {
        return Duration.between(origin, scheduler.now()).toNanos() / TICK.toNanos();
    }
}
