package dev.busproof.agent.driver;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A simulated TP1 line on the wall clock, with one device that acknowledges its own address and notes all frames. */
final class LiveLine implements AutoCloseable {
    static final IndividualAddress DEVICE = IndividualAddress.of(1, 1, 7);

    final Scheduler scheduler = new Scheduler(Instant.EPOCH);
    final List<LinkFrame> heard = new CopyOnWriteArrayList<>();

    private final Line line = new Line(scheduler);
    private final Line.Tap device = line.tap();
    private final long start = System.nanoTime();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();

    LiveLine() {
        device.attach(frame -> heard.add(frame) && frame.destination().equals(DEVICE));
        var unused = thread.scheduleWithFixedDelay(this::advance, 0, 2, TimeUnit.MILLISECONDS);
    }

    private void advance() {
        Instant now = Instant.EPOCH.plusNanos(System.nanoTime() - start);
        while (scheduler.step(now)) {
            // Each step has run one event.
        }
    }

    <T> T install(Function<Line.Tap, T> installer) {
        return CompletableFuture.supplyAsync(() -> installer.apply(line.tap()), thread)
                .join();
    }

    void run(Runnable task) {
        if (!thread.isShutdown()) {
            thread.execute(task);
        }
    }

    /** Sends as the device, and gives whether the frame was acknowledged. */
    boolean send(LinkFrame frame) {
        var acknowledged = new CompletableFuture<Boolean>();
        run(() -> device.send(frame, acknowledged::complete));
        return acknowledged.join();
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
