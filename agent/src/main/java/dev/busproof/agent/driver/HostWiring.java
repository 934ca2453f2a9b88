package dev.busproof.agent.driver;

import dev.busproof.agent.driver.serial.SerialSettings;
import org.jspecify.annotations.Nullable;

/** How this computer is the host of the device under test, if it is. */
public record HostWiring(
        UsbDeviceLink.@Nullable Target usb, @Nullable SerialSettings serial) {
    public static final HostWiring NONE = new HostWiring(null, null);
}
