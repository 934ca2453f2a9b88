package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.usb.HidHost;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.agent.driver.usb.UsbId;
import dev.busproof.codec.Octets;
import dev.busproof.codec.usb.HidReport;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Stands in for hid4java. Each time the interface is plugged in, it gets another path. */
final class UsbCable extends Cable implements HidHost {
    static final UsbId ID = UsbId.parse("0e77:0104");

    final List<UsbDevice> others =
            new ArrayList<>(List.of(new UsbDevice(UsbId.parse("1234:5678"), "/dev/hidraw0", "", "", "Keyboard")));
    boolean forbidden;
    int timesOpened;
    volatile boolean open;

    private final BlockingQueue<Octets> reports = new LinkedBlockingQueue<>();
    private volatile UsbDevice device;
    private int timesPlugged;

    @Override
    void plugIn() {
        device = new UsbDevice(ID, "/dev/hidraw" + ++timesPlugged, "00C5", "", "KNX-USB");
    }

    @Override
    void unplug() {
        device = null;
    }

    @Override
    void deliver(Octets toHost) {
        reports.add(toHost);
    }

    @Override
    public List<UsbDevice> attached() {
        return Stream.concat(others.stream(), Stream.ofNullable(device)).toList();
    }

    @Override
    public RawPort open(UsbDevice wanted) throws IOException {
        assertThat(wanted).isEqualTo(device);
        assertThat(open).as("opened twice").isFalse();
        if (forbidden) {
            throw new AccessDeniedException(wanted.path());
        }
        timesOpened++;
        open = true;
        reports.clear();
        return new RawPort() {
            @Override
            public Octets read() throws IOException {
                requirePlugged(wanted);
                try {
                    return Objects.requireNonNullElse(reports.poll(10, TimeUnit.MILLISECONDS), Octets.EMPTY);
                } catch (InterruptedException e) {
                    throw new IOException(e);
                }
            }

            @Override
            public void write(Octets report) throws IOException {
                requirePlugged(wanted);
                assertThat(report.length()).isEqualTo(HidReport.SIZE);
                fromHost(report);
            }

            @Override
            public void close() {
                open = false;
            }
        };
    }

    private void requirePlugged(UsbDevice opened) throws IOException {
        if (!opened.equals(device)) {
            throw new IOException("No such device");
        }
    }
}
