package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;

/** The tester as the host of a USB device under test. It sends and gives whole HID reports, whatever they hold. */
public non-sealed interface HostLink extends Link {
    void send(Octets report);
}
