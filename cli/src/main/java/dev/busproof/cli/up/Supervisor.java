package dev.busproof.cli.up;

import dev.busproof.embedded.ChildProcess;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Keeps the running parts, starts one again when it dies, and gives up on one that keeps dying. */
final class Supervisor {
    static final int MOST_RESTARTS = 5;

    private static final Duration WINDOW = Duration.ofMinutes(10);

    /** Starts a part in place of one that died. */
    interface Starter {
        ChildProcess start() throws IOException;
    }

    private record Running(ChildProcess process, Starter starter, Deque<Instant> restarts) {}

    private final Map<Part, Running> parts = Collections.synchronizedMap(new EnumMap<>(Part.class));
    private final Consumer<String> progress;

    Supervisor(Consumer<String> progress) {
        this.progress = progress;
    }

    void watch(Part part, ChildProcess process, Starter starter) {
        parts.put(part, new Running(process, starter, new ArrayDeque<>()));
    }

    boolean isAlive(Part part) {
        Running running = parts.get(part);
        return running != null && running.process().isAlive();
    }

    /** For the time of the start, when a death means that something is set up wrongly. */
    void requireAllAlive() {
        for (Running running : parts.values()) {
            if (!running.process().isAlive()) {
                throw running.process().failure("stopped while starting");
            }
        }
    }

    void restartTheDead() throws IOException {
        // The stores first, since an orchestrator that starts without them stops again.
        for (Map.Entry<Part, Running> entry :
                new TreeMap<>(parts).descendingMap().entrySet()) {
            if (!entry.getValue().process().isAlive()) {
                restart(entry.getKey(), entry.getValue());
            }
        }
    }

    private void restart(Part part, Running dead) throws IOException {
        dead.process().close();
        Instant now = Instant.now();
        dead.restarts().removeIf(restart -> restart.isBefore(now.minus(WINDOW)));
        if (dead.restarts().size() >= MOST_RESTARTS) {
            throw dead.process().failure("keeps stopping, so Busproof stops too");
        }
        dead.restarts().add(now);
        progress.accept(part.subject() + " stopped unexpectedly and is being started again.");
        try {
            parts.put(part, new Running(dead.starter().start(), dead.starter(), dead.restarts()));
        } catch (ServiceException notYet) {
            if (Thread.currentThread().isInterrupted()) {
                throw notYet;
            }
            progress.accept(notYet.getMessage());
        }
    }

    void stop(Part part) {
        Running running = parts.remove(part);
        if (running != null) {
            running.process().close();
        }
    }
}
