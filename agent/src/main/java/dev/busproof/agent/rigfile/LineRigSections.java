package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.HostWiring;
import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.LineRig;
import dev.busproof.agent.driver.LineWiring;
import dev.busproof.agent.driver.UsbDeviceLink;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.driver.usb.Hid4JavaHost;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.catalog.couplers.bench.CouplerRig;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sections {@code device}, {@code bus} and {@code lines} of a rig whose device is on no network. */
final class LineRigSections {
    private static final String MONITOR = "monitor";

    private LineRigSections() {}

    static boolean describeOne(YamlSection root) {
        return root.has("lines") || Stream.of("usb", "ft12", "tp1").anyMatch(root.entriesOf("device")::containsKey);
    }

    static Rig read(YamlSection root, InstrumentSet instruments) {
        if (root.has("load-switch")) {
            throw root.require("load-switch")
                    .mistake("'load-switch' is for KNXnet/IP devices. On this rig the operator switches.");
        }
        if (root.has("lines")) {
            return coupler(root, instruments);
        }
        Map<String, LineWiring> line = root.has("bus")
                ? Map.of(OpenRig.ONLY_LINE, line(root.require("bus"), BusSection.USUAL_ADDRESS))
                : Map.of();
        YamlValue device = root.require("device");
        if (device.entries().containsKey("usb")) {
            UsbChoice choice = BusSection.usbChoice(device.section("usb", "serial-number", "path", "label"));
            return new LineRig(
                    line, new HostWiring(new UsbDeviceLink.Target(new Hid4JavaHost(), choice), null), instruments);
        }
        if (device.entries().containsKey("ft12")) {
            return new LineRig(
                    line,
                    new HostWiring(null, BusSection.serial(device.section("ft12", "baud", "label"), "ft12")),
                    instruments);
        }
        if (line.isEmpty()) {
            throw device.mistake("A device on a line needs a 'bus' interface.");
        }
        IndividualAddress address =
                device.section("tp1", "label").require("tp1").as(IndividualAddress::parse);
        return new LineRig(line, HostWiring.NONE, instruments).holding(address);
    }

    private static Rig coupler(YamlSection root, InstrumentSet instruments) {
        if (root.has("bus")) {
            throw root.require("bus").mistake("A rig has 'bus' for one line or 'lines' for two, and not both.");
        }
        YamlSection lines = root.require("lines").section(OpenRig.MAIN_LINE, OpenRig.SUB_LINE);
        LineWiring main = line(lines.require(OpenRig.MAIN_LINE), CouplerRig.MAIN_TESTER);
        LineWiring sub = line(lines.require(OpenRig.SUB_LINE), CouplerRig.SUB_TESTER);
        if (main.sender().equals(sub.sender())) {
            throw lines.require(OpenRig.SUB_LINE).mistake("Each line needs an interface of its own.");
        }
        var rig = new LineRig(Map.of(OpenRig.MAIN_LINE, main, OpenRig.SUB_LINE, sub), HostWiring.NONE, instruments);
        return Optional.ofNullable(root.get("device"))
                .flatMap(device -> device.section("tp1", "label").optional("tp1", IndividualAddress::parse))
                .map(rig::holding)
                .orElse(rig);
    }

    private static LineWiring line(YamlValue value, IndividualAddress usual) {
        BusSection bus = BusSection.read(value, usual, List.of(MONITOR));
        YamlValue monitor = value.entries().get(MONITOR);
        return new LineWiring(bus.tunnel(), bus.driver(), monitor == null ? null : monitor.as(Hosts::parse));
    }
}
