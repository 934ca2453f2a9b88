package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.usb.HidHost;
import dev.busproof.agent.driver.usb.UsbAccess;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.codec.Octets;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.HostLink;

/** Raw HID reports to and from a USB device under test. Nothing is checked, repeated or put together here. */
public final class UsbDeviceLink implements HostLink {
    /** Which device, and on which computer. */
    public record Target(HidHost host, UsbChoice choice) {}

    private final Supervision supervision;
    private final SupervisedPort port;

    private UsbDeviceLink(Target target, Inbox inbox) {
        supervision = new Supervision(
                "The USB device " + target.choice(),
                sentence -> inbox.add(at -> new Arrival.Broken(this, at, sentence)));
        port = new SupervisedPort(UsbAccess.open(target.host(), target.choice(), supervision), supervision);
    }

    static UsbDeviceLink open(Target target, Inbox inbox) {
        var link = new UsbDeviceLink(target, inbox);
        link.port.start(report -> {
            if (!report.isEmpty()) {
                inbox.add(at -> new Arrival.Data(link, at, null, report));
            }
        });
        return link;
    }

    @Override
    public void send(Octets report) {
        port.write(report);
        confirmWorking();
    }

    /** The device is the one under test, so only the cable and the host can be asked, by their silence. */
    @Override
    public void confirmWorking() {
        supervision.requireUnbroken();
    }

    @Override
    public void close() {
        port.close();
    }
}
