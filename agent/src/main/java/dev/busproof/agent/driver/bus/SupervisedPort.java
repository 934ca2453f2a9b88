package dev.busproof.agent.driver.bus;

import dev.busproof.codec.Octets;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A port with a thread that reads it. Whatever goes wrong there breaks the interface. */
public final class SupervisedPort implements AutoCloseable {
    private static final String GONE = "is gone. Check its cable";
    private static final int CLOSE_TIMEOUT_SECONDS = 10;

    private final RawPort port;
    private final Supervision supervision;
    private volatile CompletableFuture<Boolean> readerGone = CompletableFuture.completedFuture(true);
    private volatile boolean closed;

    public SupervisedPort(RawPort port, Supervision supervision) {
        this.port = port;
        this.supervision = supervision;
    }

    /** @param receiver also called, with no octets, whenever the port has been silent for a while */
    public void start(Consumer<Octets> receiver) {
        var thread = new Thread(() -> readAll(receiver), "bus-interface");
        thread.setDaemon(true);
        readerGone = new CompletableFuture<>();
        thread.start();
    }

    /** A failure is not thrown here, but ends the wait for the reply. */
    public synchronized void write(Octets octets) {
        try {
            port.write(octets);
        } catch (IOException e) {
            supervision.broken(GONE);
        }
    }

    private void readAll(Consumer<Octets> receiver) {
        try {
            while (!closed) {
                receiver.accept(port.read());
            }
        } catch (IOException e) {
            supervision.broken(GONE);
        } catch (RuntimeException e) {
            supervision.broken("could not be read: " + e);
        } finally {
            readerGone.complete(true);
        }
    }

    /**
     * Waits for the reader first, because the native libraries free what a read in progress is using. A read can block
     * for good if another program changes the port's settings; the port is then closed whenever that read ends.
     */
    @Override
    public void close() {
        closed = true;
        try {
            readerGone
                    .thenRun(port::close)
                    .copy()
                    .orTimeout(CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException e) {
            supervision.broken("could not be closed. Check that no other program uses it");
        }
    }
}
