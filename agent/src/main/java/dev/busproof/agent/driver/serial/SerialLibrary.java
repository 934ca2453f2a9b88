package dev.busproof.agent.driver.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.busproof.engine.rig.RigFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Loads jSerialComm, and keeps it loaded while a cancelled run still cleans up over the bus. */
final class SerialLibrary {
    private static final String TEMPORARY_FOLDER = "java.io.tmpdir";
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

    /**
     * The library unpacks its native part under the temporary folder, where any user may change it and where it fails
     * silently if another user was there first. So it is shown a private folder while it loads.
     */
    private static void load() {
        String shared = System.getProperty(TEMPORARY_FOLDER);
        try {
            Path own = Files.createTempDirectory("busproof-serial");
            try {
                System.setProperty(TEMPORARY_FOLDER, own.toString());
                System.setProperty("fazecast.jSerialComm.appid", "busproof");
                SerialPort.getCommPorts();
            } finally {
                System.setProperty(TEMPORARY_FOLDER, shared);
                remove(own.toFile());
            }
        } catch (IOException | LinkageError e) {
            throw new RigFailure("The library for serial ports cannot be loaded: " + e.getMessage(), e);
        }
        // Its own shutdown hook closes every port, but only after the hooks that are given to it.
        SerialPort.addShutdownHook(new Thread(SerialLibrary::awaitLastUser, "serial-ports"));
    }

    /** Unix lets a loaded library be deleted; on Windows it stays behind. */
    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(SerialLibrary::remove);
        var unused = file.delete();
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
