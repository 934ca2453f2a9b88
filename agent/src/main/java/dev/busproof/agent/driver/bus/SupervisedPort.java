package dev.busproof.agent.driver.bus;

import dev.busproof.codec.Octets;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A port with a thread that reads it. Whatever goes wrong there breaks the interface. */
public final class SupervisedPort implements AutoCloseable {
    private static final String GONE = "is gone. Check its cable";

    private final RawPort port;
    private final Supervision supervision;
    private volatile @Nullable Thread reader;
    private volatile boolean closed;

    public SupervisedPort(RawPort port, Supervision supervision) {
        this.port = port;
        this.supervision = supervision;
    }

    /** @param receiver also called, with no octets, whenever the port has been silent for a while */
    public void start(Consumer<Octets> receiver) {
        var thread = new Thread(() -> readAll(receiver), "bus-interface");
        thread.setDaemon(true);
        reader = thread;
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
        }
    }

    /** Waits for the reader first, because the native libraries free what a read in progress is using. */
    @Override
    public void close() {
        closed = true;
        boolean interrupted = false;
        Thread thread = reader;
        while (thread != null && thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        port.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
