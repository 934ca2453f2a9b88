package dev.busproof.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Turns SIGINT, SIGTERM and SIGHUP into an interrupt, and holds the JVM until the clean-up is done. */
public final class StopSignal implements AutoCloseable {
    private final Thread worker;
    private final CompletableFuture<Boolean> cleanedUp = new CompletableFuture<>();
    private boolean armed = true;
    private boolean received;

    private StopSignal(Thread worker) {
        this.worker = worker;
    }

    public static StopSignal interrupting(Thread worker) {
        StopSignal signal = new StopSignal(worker);
        Runtime.getRuntime().addShutdownHook(new Thread(signal::onShutdown, "stop"));
        return signal;
    }

    private void onShutdown() {
        boolean stopsTheWork = interruptIfArmed();
        cleanedUp.join();
        if (stopsTheWork) {
            // A signal is the normal way to end, but the JVM would exit with 128 plus its number.
            Runtime.getRuntime().halt(ExitCode.OK);
        }
    }

    private synchronized boolean interruptIfArmed() {
        if (armed) {
            received = true;
            worker.interrupt();
        }
        return received;
    }

    public synchronized boolean received() {
        return received;
    }

    /** For a worker that has nothing to do until the signal. */
    public void await() {
        while (!received()) {
            LockSupport.park();
        }
        disarm();
    }

    /** Called by the worker before it cleans up, which no interrupt may cut short. */
    public synchronized void disarm() {
        armed = false;
        Thread.interrupted();
    }

    @Override
    public void close() {
        disarm();
        cleanedUp.complete(true);
    }
}
