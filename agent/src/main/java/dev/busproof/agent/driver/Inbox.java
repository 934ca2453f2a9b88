package dev.busproof.agent.driver;

import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * The clock of a real rig, and the queue between its drivers' threads and the run's. An arrival gets its time on the
 * driver's thread, so a slow disk under the run cannot make a device look late.
 */
final class Inbox {
    private static final int MAX_WAITING = 20_000;

    private final Instant start = Instant.now();
    private final long startNanos = System.nanoTime();
    private final Queue<Arrival> arrivals = new ArrayDeque<>();
    private boolean woken;
    private boolean overflowed;

    /** Follows the monotonic clock, so that setting the system time changes no measurement. */
    Instant now() {
        return start.plusNanos(System.nanoTime() - startNanos);
    }

    synchronized void add(Function<Instant, Arrival> arrival) {
        if (arrivals.size() < MAX_WAITING) {
            arrivals.add(arrival.apply(now()));
        } else {
            overflowed = true;
        }
        notifyAll();
    }

    synchronized void wake() {
        woken = true;
        notifyAll();
    }

    synchronized Optional<Arrival> await(Instant deadline) {
        try {
            while (arrivals.isEmpty() && !woken && now().isBefore(deadline)) {
                TimeUnit.NANOSECONDS.timedWait(
                        this, Duration.between(now(), deadline).toNanos());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RigFailure("The run was interrupted.", e);
        }
        woken = false;
        if (overflowed) {
            overflowed = false;
            throw new RigFailure(
                    "Telegrams were lost, because more than " + MAX_WAITING + " were waiting to be recorded.");
        }
        return Optional.ofNullable(arrivals.poll());
    }
}
