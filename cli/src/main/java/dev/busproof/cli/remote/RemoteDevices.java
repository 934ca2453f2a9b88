package dev.busproof.cli.remote;

import dev.busproof.cli.CommandFailure;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a device of the register. */
final class RemoteDevices {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    record Found(List<Device> items) {}

    record Device(UUID id, String lab, Declared declared) {}

    record Declared(String model, String serial) {}

    private RemoteDevices() {}

    static UUID find(Server server, String serialOrId) throws ServerAwayException, InterruptedException {
        if (ID.matcher(serialOrId).matches()) {
            return UUID.fromString(serialOrId);
        }
        String search = "/devices?limit=500&q=" + URLEncoder.encode(serialOrId, StandardCharsets.UTF_8);
        List<Device> devices = server.get(search, Found.class).items().stream()
                .filter(device -> device.declared().serial().equals(serialOrId))
                .toList();
        if (devices.isEmpty()) {
            throw CommandFailure.wrongUse("No device has the serial number '" + serialOrId + "'.");
        }
        if (devices.size() > 1) {
            String choices = devices.stream()
                    .map(device -> device.id() + " (" + device.declared().model() + " in " + device.lab() + ")")
                    .collect(Collectors.joining(", "));
            throw CommandFailure.wrongUse("Several devices have that serial number. Give one of " + choices + ".");
        }
        return devices.get(0).id();
    }
}
