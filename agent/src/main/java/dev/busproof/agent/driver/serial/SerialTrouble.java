package dev.busproof.agent.driver.serial;

import dev.busproof.engine.rig.RigFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** Says why a serial port cannot be opened, and what helps. */
final class SerialTrouble {
    private static final int NOT_FOUND = 2;
    private static final int WINDOWS_ACCESS_DENIED = 5;
    private static final int LOCKED = 11;
    private static final int PERMISSION_DENIED = 13;
    private static final int BUSY = 16;
    private static final int NOT_A_TERMINAL = 25;
    private static final int LOCKED_ON_MACOS = 35;

    private SerialTrouble() {}

    static RigFailure absent(String port) {
        return new RigFailure("There is no serial port " + port
                + ". Check that the interface is plugged in; 'busproof discover' lists the ports.");
    }

    /** @param code the system's error number */
    static RigFailure of(String port, int code) {
        boolean windows = !port.startsWith("/");
        if (windows && code == NOT_FOUND) {
            return absent(port);
        }
        // The library gives "not found" for a port that this process has open already.
        boolean inUse = windows
                ? code == WINDOWS_ACCESS_DENIED
                : List.of(LOCKED, BUSY, LOCKED_ON_MACOS, NOT_FOUND).contains(code);
        if (inUse) {
            return new RigFailure("The serial port " + port
                    + " is in use. Stop what holds it, such as another rig, knxd, ETS or ModemManager.");
        }
        if (!windows && code == PERMISSION_DENIED) {
            return forbidden(port);
        }
        return new RigFailure(
                !windows && code == NOT_A_TERMINAL
                        ? port + " is not a serial port."
                        : "The serial port " + port + " cannot be opened: system error " + code + ".");
    }

    private static RigFailure forbidden(String port) {
        String user = System.getProperty("user.name");
        String group = groupOf(port);
        String cure = group.equals("root")
                ? "Give it to the group dialout with a udev rule, and add the user to that group"
                : "Run 'sudo usermod -aG " + group + " " + user + "'";
        return new RigFailure(
                "The user " + user + " may not use the serial port " + port + ". " + cure + ", then log in again.");
    }

    private static String groupOf(String port) {
        try {
            return Files.readAttributes(Path.of(port), PosixFileAttributes.class)
                    .group()
                    .getName();
        } catch (IOException | UnsupportedOperationException e) {
            return "dialout";
        }
    }
}
