package dev.busproof.virtual.knxip;

import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Whether the firmware runs, and its restarts. */
final class Power {
    private static final Duration WATCHDOG_TIME = Duration.ofSeconds(30);

    private final Scheduler scheduler;
    private final DeviceState state;
    private final Runnable forgetClients;
    private Scheduler.@Nullable Timer change;
    private boolean running = true;

    Power(Scheduler scheduler, DeviceState state, Runnable forgetClients) {
        this.scheduler = scheduler;
        this.state = state;
        this.forgetClients = forgetClients;
    }

    boolean running() {
        return running;
    }

    void restart() {
        scheduler.cancel(change);
        change = scheduler.after(state.model.timeToGoDown, () -> goDownFor(state.model.downTime));
    }

    void hang() {
        goDownFor(WATCHDOG_TIME);
    }

    /** As after a download by somebody who waits until the device is back. */
    void recommission() {
        scheduler.cancel(change);
        forgetClients.run();
        state.commission();
        start();
    }

    private void goDownFor(Duration time) {
        running = false;
        forgetClients.run();
        scheduler.cancel(change);
        change = scheduler.after(time, this::start);
    }

    private void start() {
        state.start();
        running = true;
    }
}
