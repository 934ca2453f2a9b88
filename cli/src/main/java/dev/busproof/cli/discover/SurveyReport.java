package dev.busproof.cli.discover;

import dev.busproof.agent.discover.DeviceText;
import dev.busproof.agent.discover.RadioGear;
import dev.busproof.agent.discover.Survey;
import dev.busproof.agent.driver.NetworkSearch;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.codec.knxip.Description;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A survey as people and scripts read it. */
record SurveyReport(
        List<Device> devices,
        List<Usb> usb,
        List<Serial> serial,
        List<RadioGear> radio,
        List<String> notes,
        @Nullable String written) {
    record Device(
            String address,
            String advertisedAddress,
            String networkInterface,
            String name,
            @Nullable String individualAddress,
            List<String> services) {}

    record Usb(String id, String path, String serialNumber, String name, boolean looksLikeKnx) {}

    record Serial(String port, String description) {}

    static SurveyReport of(Survey survey, @Nullable Path written) {
        return new SurveyReport(
                survey.devices().stream().map(SurveyReport::device).toList(),
                survey.usb().stream().map(SurveyReport::usb).toList(),
                survey.serial().stream()
                        .map(port ->
                                new Serial(DeviceText.printable(port.port()), DeviceText.printable(port.description())))
                        .toList(),
                RadioGear.among(survey, RadioGear.USB_DEVICES),
                survey.notes(),
                written == null ? null : written.toString());
    }

    private static Device device(NetworkSearch.Answer answer) {
        Description description = answer.description();
        return new Device(
                answer.control().toString(),
                answer.advertised().toString(),
                answer.networkInterface(),
                DeviceText.nameIn(description),
                description.deviceInfo().map(info -> info.address().toString()).orElse(null),
                description.families().stream()
                        .flatMap(all -> all.families().stream())
                        .map(String::valueOf)
                        .toList());
    }

    private static Usb usb(UsbDevice device) {
        return new Usb(
                device.id().toString(),
                DeviceText.printable(device.path()),
                DeviceText.printable(device.serialNumber()),
                DeviceText.printable(device.manufacturer() + " " + device.product()),
                device.looksLikeKnx());
    }

    void print(PrintWriter out) {
        section(out, "KNXnet/IP devices", devices, SurveyReport::line);
        section(out, "USB interfaces", usb, SurveyReport::line);
        section(out, "Serial ports", serial, port -> port.port() + "  " + port.description());
        if (!radio.isEmpty()) {
            section(out, "Radio equipment", radio, gear -> gear.name() + "  " + gear.entry());
        }
        notes.forEach(out::println);
        if (written != null) {
            out.println("Wrote " + written + ". Read it through, then: busproof run --rig " + written);
        }
        out.flush();
    }

    private static <T> void section(PrintWriter out, String title, List<T> items, Function<T, String> line) {
        out.println(title + (items.isEmpty() ? ": none" : ":"));
        items.forEach(item -> out.println("  " + line.apply(item)));
    }

    private static String line(Device device) {
        return device.address() + "  " + Objects.toString(device.individualAddress(), "?") + "  \"" + device.name()
                + "\" on "
                + device.networkInterface() + ": " + String.join(", ", device.services())
                + (device.advertisedAddress().equals(device.address())
                        ? ""
                        : " (it gives its address as " + device.advertisedAddress() + ")");
    }

    private static String line(Usb device) {
        return device.id() + "  " + device.name() + " at " + device.path()
                + (device.serialNumber().isEmpty() ? "" : ", serial number " + device.serialNumber());
    }
}
