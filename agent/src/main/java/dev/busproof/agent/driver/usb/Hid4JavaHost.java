package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.codec.Octets;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.engine.rig.RigFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import org.hid4java.HidDevice;
import org.hid4java.HidException;
import org.hid4java.HidManager;
import org.hid4java.HidServicesSpecification;

/** The real HID devices. All that knows KNX lies above this class, where it can be tested without USB. */
public final class Hid4JavaHost implements HidHost {
    private static final int READ_TIMEOUT_MILLIS = 100;

    /** Guards hidapi, whose listing and opening are not safe for several threads. */
    private static final Object LIBRARY = new Object();

    @Override
    public List<UsbDevice> attached() {
        synchronized (LIBRARY) {
            // hidapi lists a device once for each usage that it has.
            return devices().stream().map(Hid4JavaHost::describe).distinct().toList();
        }
    }

    @Override
    public RawPort open(UsbDevice wanted) throws IOException {
        synchronized (LIBRARY) {
            for (HidDevice device : devices()) {
                if (device.getPath().equals(wanted.path()) && device.open()) {
                    return new Port(device);
                }
            }
        }
        // The library does not say why it failed.
        var node = new File(wanted.path());
        if (wanted.path().startsWith("/dev/") && node.exists() && !(node.canRead() && node.canWrite())) {
            throw new AccessDeniedException(wanted.path());
        }
        throw new IOException(wanted.path());
    }

    private static List<HidDevice> devices() {
        // No thread scans for devices, and no shutdown hook frees hidapi while a cancelled run still cleans up.
        var settings = new HidServicesSpecification();
        settings.setAutoStart(false);
        settings.setAutoShutdown(false);
        try {
            return HidManager.getHidServices(settings).getAttachedHidDevices();
        } catch (HidException | LinkageError e) {
            throw new RigFailure(
                    "The library for USB cannot be loaded. On Linux it needs libudev (Debian: libudev1). "
                            + e.getMessage(),
                    e);
        }
    }

    private static UsbDevice describe(HidDevice device) {
        return new UsbDevice(
                new UsbId(device.getVendorId(), device.getProductId()),
                device.getPath(),
                Objects.toString(device.getSerialNumber(), "").strip(),
                Objects.toString(device.getManufacturer(), "").strip(),
                Objects.toString(device.getProduct(), "").strip());
    }

    private record Port(HidDevice device) implements RawPort {
        /** The report identifier comes as the first octet. */
        @Override
        public Octets read() throws IOException {
            byte[] report = new byte[HidReport.SIZE];
            int count = device.read(report, READ_TIMEOUT_MILLIS);
            if (count < 0) {
                throw new IOException("Reading failed.");
            }
            return Octets.copyOf(report, 0, count);
        }

        /** The library puts the report identifier in front itself. */
        @Override
        public void write(Octets report) throws IOException {
            if (device.write(report.from(1).toArray(), report.length() - 1, (byte) report.u8(0)) < 0) {
                throw new IOException("Writing failed.");
            }
        }

        @Override
        public void close() {
            synchronized (LIBRARY) {
                device.close();
            }
        }
    }
}
