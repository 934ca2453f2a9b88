package dev.busproof.virtual.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The clock of a simulation, and all that is to happen on it. Events of the same time keep their order. */
public final class Scheduler {
    /** Something that is to happen. */
    public static final class Timer {
        private final Instant at;
        private final long order;
        private final Runnable action;
        private boolean cancelled;

        private Timer(Instant at, long order, Runnable action) {
            this.at = at;
            this.order = order;
            this.action = action;
        }
    }

    private final PriorityQueue<Timer> timers = new PriorityQueue<>(
            Comparator.<Timer, Instant>comparing(timer -> timer.at).thenComparingLong(timer -> timer.order));
    private Instant now;
    private long scheduled;

    public Scheduler(Instant start) {
        this.now = start;
    }

    public Instant now() {
        return now;
    }

    public Timer after(Duration delay, Runnable action) {
        return at(now.plus(delay), action);
    }

    public Timer at(Instant time, Runnable action) {
        var timer = new Timer(time, scheduled++, action);
        timers.add(timer);
        return timer;
    }

    /** Does nothing for a timer that has run, or for none. */
    public void cancel(@Nullable Timer timer) {
        if (timer != null) {
            timer.cancelled = true;
        }
    }

    /** The time of the next event, or the limit if none comes before it. */
    public Instant nextStop(Instant limit) {
        return due(limit) ? timers.element().at : limit;
    }

    /** Runs the next event unless it lies beyond the limit, in which case the clock moves to the limit. */
    public boolean step(Instant limit) {
        if (!due(limit)) {
            now = limit.isAfter(now) ? limit : now;
            return false;
        }
        Timer timer = timers.remove();
        now = timer.at;
        timer.action.run();
        return true;
    }

    private boolean due(Instant limit) {
        while (!timers.isEmpty() && timers.element().cancelled) {
            timers.remove();
        }
        return !timers.isEmpty() && !timers.element().at.isAfter(limit);
    }
}
