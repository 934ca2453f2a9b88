package dev.busproof.engine.rig;

import dev.busproof.codec.Octets;

/** The tester as the host of the device under test. On USB it sends and gives whole HID reports, whatever they hold. */
public non-sealed interface HostLink extends Link {
    void send(Octets report);
}
