package dev.busproof.agent.discover;

import dev.busproof.agent.driver.NetworkSearch;
import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ServiceFamilies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Drafts a rig file from a survey. What is certain stands as a setting, and what is a guess as a comment. */
public final class FirstRigFile {
    private static final int MAX_NAME = 63;

    private final Survey survey;
    private final Endpoint device;
    private final List<String> lines = new ArrayList<>();

    private FirstRigFile(Survey survey, Endpoint device) {
        this.survey = survey;
        this.device = device;
    }

    /** @param device the one to be tested; it need not have answered */
    public static String draft(String fileName, Survey survey, Endpoint device) {
        var file = new FirstRigFile(survey, device);
        file.add("# Drafted by 'busproof discover'. docs/rigs.md explains each key.");
        file.add("name: " + quoted(nameFrom(fileName)));
        file.add("", "# Set this to true only if the network and the line are apart from every installation.");
        file.add("isolated: false");
        file.addDevice();
        file.addBus();
        file.add("", "# true for a relay on the line, or operator for a person who pulls the bus terminal.");
        file.add("# load-switch: operator");
        file.addDeclaration();
        return String.join("\n", file.lines) + "\n";
    }

    private static String nameFrom(String fileName) {
        String name = fileName.replaceFirst("(?i)\\.ya?ml$", "")
                .replaceAll("[^A-Za-z0-9._-]+", "-")
                .replaceFirst("^[._-]+", "");
        return name.isEmpty() ? "rig" : name.substring(0, Math.min(name.length(), MAX_NAME));
    }

    private void addDevice() {
        add("", "device:", "  address: " + device);
        answer().ifPresent(answer -> {
            String label = DeviceText.nameIn(answer.description());
            if (!label.isEmpty()) {
                add("  label: " + quoted(label));
            }
            add("  interface: " + quoted(answer.networkInterface()));
        });
    }

    /** A lone USB interface is taken. What is behind a serial port, or on another tunnel's line, cannot be known. */
    private void addBus() {
        List<UsbDevice> usb = survey.usb().stream()
                .filter(found -> found.looksLikeKnx() && !found.looksLikeRf())
                .toList();
        add("", "# The tester's own way onto the device's line. A rig has one; without it the bus cases are not run.");
        for (UsbDevice candidate : usb) {
            addBusChoice(usb.size() == 1, usbKeys(candidate, usb));
        }
        for (SerialLine.Listed port : survey.serial()) {
            addBusChoice(false, List.of("tpuart: " + quoted(port.port()), "chip: tpuart2"));
            addBusChoice(false, List.of("ft12: " + quoted(port.port()), "emi: cemi"));
        }
        survey.devices().stream()
                .filter(other -> other.description()
                        .families()
                        .filter(all -> all.has(ServiceFamilies.TUNNELLING))
                        .isPresent())
                .forEach(other -> addBusChoice(false, List.of("tunnel: " + other.control())));
    }

    private static List<String> usbKeys(UsbDevice candidate, List<UsbDevice> all) {
        List<UsbDevice> alike =
                all.stream().filter(other -> other.id().equals(candidate.id())).toList();
        String kind = "usb: " + quoted(candidate.id().toString());
        if (alike.size() == 1) {
            return List.of(kind);
        }
        boolean ownNumber = !candidate.serialNumber().isEmpty()
                && alike.stream()
                                .filter(other -> other.serialNumber().equals(candidate.serialNumber()))
                                .count()
                        == 1;
        return List.of(
                kind,
                ownNumber ? "serial-number: " + quoted(candidate.serialNumber()) : "path: " + quoted(candidate.path()));
    }

    private void addBusChoice(boolean taken, List<String> keys) {
        String prefix = taken ? "" : "# ";
        add(prefix + "bus:");
        keys.forEach(key -> add(prefix + "  " + key));
    }

    private void addDeclaration() {
        answer().ifPresent(answer -> {
            add(
                    "",
                    "# What the device says of itself. Check it against the manufacturer's declaration.",
                    "declaration:");
            new TreeMap<>(KnxIpDeclaration.readFrom(answer.description()))
                    .forEach((item, value) -> add("  " + item + ": " + quoted(value)));
        });
    }

    private Optional<NetworkSearch.Answer> answer() {
        return survey.devices().stream()
                .filter(answer -> answer.control().equals(device))
                .findFirst();
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }

    private static String quoted(String text) {
        String safe = DeviceText.printable(text);
        return safe.matches("[\\w/][\\w./-]*(:\\w+)?") ? safe : "'" + safe.replace("'", "''") + "'";
    }
}
