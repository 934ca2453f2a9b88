package dev.busproof.orchestrator.background;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Repeats a job on a thread of its own, and goes on after a failure: PostgreSQL and Kafka come back. */
public final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration STOP = Duration.ofSeconds(3);

    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** One turn of the loop. It waits for its own work, and returns soon once {@link #isRunning()} is false. */
    @FunctionalInterface
    public interface Job {
        void run() throws Exception;
    }

    public Loop(String name, Job job) {
        thread = new Thread(() -> repeat(name, job), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public boolean isRunning() {
        return stopping.getCount() > 0;
    }

    /** Makes the present turn the last. */
    public void finish() {
        stopping.countDown();
    }

    /** Gives whether the thread ended in time. */
    @CanIgnoreReturnValue
    public boolean stop() {
        finish();
        try {
            thread.join(STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }

    private void repeat(String name, Job job) {
        String lastFailure = "";
        while (isRunning()) {
            try {
                job.run();
                lastFailure = "";
            } catch (Throwable e) {
                // An outage fails every turn alike, and is logged once.
                if (isRunning() && !e.toString().equals(lastFailure)) {
                    LOG.warnf(e, "%s failed and is tried again every second.", name);
                }
                lastFailure = e.toString();
                rest(RETRY);
            }
        }
    }

    /** Waits this long, or until the loop is to end. */
    public void rest(Duration time) {
        try {
            stopping.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            finish();
        }
    }
}
