package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Supervision;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;

/** Finds and opens the HID device that a rig means. */
public final class UsbAccess {
    private UsbAccess() {}

    /** It is searched each time, because a device that was plugged in again may have another path. */
    public static RawPort open(HidHost host, UsbChoice choice, Supervision supervision) {
        List<UsbDevice> found = host.attached().stream().filter(choice::fits).toList();
        if (found.isEmpty()) {
            throw supervision.refusal("is not plugged in. 'busproof discover' lists those that are");
        }
        if (found.size() > 1) {
            throw supervision.refusal(
                    "is there " + found.size() + " times. Name one by 'serial-number' or 'path' in the rig file; "
                            + "'busproof discover' lists both");
        }
        UsbDevice device = found.get(0);
        try {
            return host.open(device);
        } catch (AccessDeniedException e) {
            throw supervision.refusal("is at " + device.path() + ", which the user " + System.getProperty("user.name")
                    + " may not use. Put the line '" + device.id().udevRule()
                    + "' into /etc/udev/rules.d/60-busproof.rules, add the user to the group plugdev, "
                    + "and plug the interface in again");
        } catch (IOException e) {
            throw supervision.refusal("cannot be opened. Stop any other program that uses it, such as ETS or knxd");
        }
    }
}
