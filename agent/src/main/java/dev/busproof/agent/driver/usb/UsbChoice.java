package dev.busproof.agent.driver.usb;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which USB interface a rig means.
 *
 * @param serialNumber tells two of a kind apart, or null
 * @param path does so where they have no serial numbers, or null; it may be a link that udev makes
 */
public record UsbChoice(
        UsbId id, @Nullable String serialNumber, @Nullable String path) {
    boolean fits(UsbDevice device) {
        return device.id().equals(id)
                && (serialNumber == null || serialNumber.equals(device.serialNumber()))
                && (path == null || path.equals(device.path()) || resolved(path).equals(device.path()));
    }

    private static String resolved(String link) {
        try {
            return Path.of(link).toRealPath().toString();
        } catch (IOException | InvalidPathException e) {
            return link;
        }
    }

    @Override
    public String toString() {
        return id
                + (serialNumber == null ? "" : " with serial number " + serialNumber)
                + (path == null ? "" : " at " + path);
    }
}
