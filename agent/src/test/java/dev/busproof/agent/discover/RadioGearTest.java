package dev.busproof.agent.discover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.agent.driver.usb.UsbId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RadioGearTest {
    @TempDir
    Path devices;

    @Test
    void namesEachPieceAsARigFileWould() throws IOException {
        plugIn("1-1", "0bda", "2838", "00000001");
        plugIn("1-2", "0bda", "8153", "000001");
        plugIn("1-3", "0bda", "2838", "00000001");
        plugIn("1-4", "0bda", "2832", "bench2");
        var survey = new Survey(
                List.of(),
                List.of(
                        new UsbDevice(UsbId.parse("135e:0123"), "/dev/hidraw1", "", "", "KNX-RF-USB Interface"),
                        new UsbDevice(UsbId.parse("0e77:0104"), "/dev/hidraw2", "", "", "KNX-USB INTERFACE")),
                List.of(
                        new SerialLine.Listed("/dev/ttyACM0", "CUL868"),
                        new SerialLine.Listed("/dev/ttyUSB0", "FT232R")),
                List.of());

        assertThat(RadioGear.among(survey, devices))
                .extracting(RadioGear::entry)
                .containsExactly(
                        "sender: {usb: '135e:0123'}",
                        "sender: {cul: /dev/ttyACM0}",
                        "sniffer: {rtl-sdr: 0}",
                        "sniffer: {rtl-sdr: 1}",
                        "sniffer: {rtl-sdr: bench2}");
    }

    private void plugIn(String place, String vendor, String product, String serial) throws IOException {
        Path device = Files.createDirectory(devices.resolve(place));
        Files.writeString(device.resolve("idVendor"), vendor + "\n");
        Files.writeString(device.resolve("idProduct"), product + "\n");
        Files.writeString(device.resolve("serial"), serial + "\n");
    }
}
