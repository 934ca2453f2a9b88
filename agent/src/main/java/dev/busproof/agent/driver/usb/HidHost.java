package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.RawPort;
import java.io.IOException;
import java.util.List;

/** The HID devices of a computer. */
public interface HidHost {
    /** Opens none of them. */
    List<UsbDevice> attached();

    /** @throws java.nio.file.AccessDeniedException if the user lacks the permission */
    RawPort open(UsbDevice device) throws IOException;
}
