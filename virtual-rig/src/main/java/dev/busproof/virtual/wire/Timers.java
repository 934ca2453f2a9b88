package dev.busproof.virtual.wire;

import dev.busproof.virtual.time.Scheduler;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The timers of a processor, which all end when it loses power. */
final class Timers {
    private final Scheduler scheduler;
    private boolean running = true;

    Timers(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    Instant now() {
        return scheduler.now();
    }

    /** A time that has passed means at once. */
    Scheduler.Timer at(Instant time, Runnable action) {
        return scheduler.at(time.isBefore(now()) ? now() : time, () -> {
            if (running) {
                action.run();
            }
        });
    }

    void cancel(Scheduler.@Nullable Timer timer) {
        scheduler.cancel(timer);
    }

    void stop() {
        running = false;
    }
}
