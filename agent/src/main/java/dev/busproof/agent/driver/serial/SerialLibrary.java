package dev.busproof.agent.driver.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Loads jSerialComm, and keeps it loaded while a cancelled run still cleans up over the bus. */
final class SerialLibrary {
    private static final Duration LONGEST_CLEAN_UP = Duration.ofMinutes(10);

    private static boolean loaded;
    private static boolean unloading;
    private static int users;

    private SerialLibrary() {}

    /** @throws RigFailure if the library does not work on this system */
    static synchronized void acquire() {
        if (unloading) {
            throw new RigFailure("No serial port can be opened while Busproof is stopping.");
        }
        if (!loaded) {
            load();
            loaded = true;
        }
        users++;
    }

    static synchronized void release() {
        users--;
        SerialLibrary.class.notifyAll();
    }

    private static void load() {
        // Without a folder of its own, it would run whatever library it finds in the shared temporary folder.
        System.setProperty("fazecast.jSerialComm.appid", "busproof-" + UUID.randomUUID());
        try {
            SerialPort.autoCleanupAtShutdown();
            // Its own shutdown hook closes every port, but only after the hooks that are given to it.
            SerialPort.addShutdownHook(new Thread(SerialLibrary::awaitLastUser, "serial-ports"));
        } catch (LinkageError e) {
            throw new RigFailure("The library for serial ports cannot be loaded: " + e.getMessage(), e);
        }
    }

    private static synchronized void awaitLastUser() {
        long deadline = System.nanoTime() + LONGEST_CLEAN_UP.toNanos();
        try {
            while (users > 0 && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(SerialLibrary.class, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        unloading = true;
    }
}
