package dev.busproof.agent.discover;

import dev.busproof.agent.driver.usb.UsbDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something that looks like radio equipment, by its name or its USB identifier.
 *
 * @param entry what names it under {@code radio} in a rig file
 */
public record RadioGear(String name, String entry) {
    /** Where Linux lists all USB devices. An RTL-SDR is no HID device and no serial port. */
    public static final Path USB_DEVICES = Path.of("/sys/bus/usb/devices");

    private static final Set<String> RTL_SDRS = Set.of("0bda:2832", "0bda:2838");

    public static List<RadioGear> among(Survey survey, Path usbDevices) {
        var gear = new ArrayList<RadioGear>();
        survey.usb().stream()
                .filter(UsbDevice::looksLikeRf)
                .forEach(stick -> gear.add(new RadioGear("KNX RF USB stick", "sender: {usb: '" + stick.id() + "'}")));
        survey.serial().stream()
                .filter(port -> port.description().contains("CUL"))
                .forEach(port -> gear.add(
                        new RadioGear("CUL stick", "sender: {cul: " + DeviceText.printable(port.port()) + "}")));
        gear.addAll(rtlSdrs(usbDevices));
        return gear;
    }

    /** Many leave the factory with one serial number, so it names a receiver only if no other has it. */
    private static List<RadioGear> rtlSdrs(Path usbDevices) {
        List<String> serials;
        try (Stream<Path> devices = Files.list(usbDevices)) {
            serials = devices.sorted()
                    .filter(device -> RTL_SDRS.contains(read(device, "idVendor") + ":" + read(device, "idProduct")))
                    .map(device -> read(device, "serial"))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
        return IntStream.range(0, serials.size())
                .mapToObj(index -> serials.get(index).matches("\\w{3,64}")
                                && Collections.frequency(serials, serials.get(index)) == 1
                        ? serials.get(index)
                        : Integer.toString(index))
                .map(receiver -> new RadioGear("RTL-SDR", "sniffer: {rtl-sdr: " + receiver + "}"))
                .toList();
    }

    private static String read(Path device, String attribute) {
        try {
            return Files.readString(device.resolve(attribute)).strip();
        } catch (IOException e) {
            return "";
        }
    }
}
