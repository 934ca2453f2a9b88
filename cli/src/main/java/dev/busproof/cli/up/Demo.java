package dev.busproof.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.embedded.PrivateFiles;
import dev.busproof.embedded.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two labs with virtual rigs, and the people, devices and runs that fill a new dashboard. Each step can be repeated. */
final class Demo {
    static final String MANUFACTURER = "Busproof";

    /** By rig, for those that hold no IP router. */
    private static final Map<String, String> MODELS = Map.of(
            "demo-coupler",
            "Simulated line coupler",
            "demo-usb-interface",
            "Simulated USB interface",
            "demo-emi-device",
            "Simulated EMI device",
            "demo-tp1-device",
            "Simulated TP1 device",
            "demo-rf-device",
            "Simulated RF device");

    record NewLab(String id, String name, String timeZone) {}

    record NewDevice(
            String lab, @Nullable String customer, @Nullable String rig, Declared declared) {}

    record Declared(
            String manufacturer,
            String model,
            String serial,
            String hardwareVersion,
            String firmwareVersion,
            JsonNode declaration) {}

    record NewRun(String rig, @Nullable String suite, List<String> cases) {}

    private final LocalApi api;

    Demo(LocalApi api) {
        this.api = api;
    }

    static List<String> rigIds() {
        return DemoLab.ALL.stream()
                .flatMap(lab -> lab.rigs().stream().map(lab::qualify))
                .toList();
    }

    void createLabsAndPeople(DataFolder folder) throws IOException {
        DemoLab.ALL.forEach(lab -> api.create("/labs", new NewLab(lab.id(), lab.name(), lab.timeZone())));
        new DemoPeople(api, folder.demoPasswordsFile()).create();
    }

    Program agent(DemoLab lab, DataFolder folder, Build build) throws IOException {
        Part part = lab.agent();
        Path home = PrivateFiles.folder(folder.home(part));
        List<String> arguments =
                new ArrayList<>(List.of("-Xmx192m", "-jar", build.cliJar().toString(), "agent"));
        arguments.addAll(List.of("--lab", lab.id(), "--name", part.fileName()));
        arguments.addAll(List.of("--state", home.resolve("state").toString()));
        for (String rig : lab.rigs()) {
            arguments.addAll(List.of("--rig", writeRigFile(home, rig).toString()));
        }
        return Program.java(part.subject(), home, folder.log(part), arguments, api.environment());
    }

    private static Path writeRigFile(Path home, String rig) throws IOException {
        String name = rig + ".yaml";
        try (InputStream text = Objects.requireNonNull(Demo.class.getResourceAsStream(name), name)) {
            return Files.write(home.resolve(name), text.readAllBytes());
        }
    }

    /** A lab's other rigs get no work, so that they are free for the first run of a person or a script. */
    void registerDevicesAndQueueFirstRuns() {
        for (DemoLab lab : DemoLab.ALL) {
            String first = lab.rigs().get(0);
            if (api.items("/runs?limit=1&lab=" + lab.id() + "&rig=" + first).isEmpty()) {
                registerDevices(lab);
                String suite = lab.firstCases().isEmpty() ? "knxip" : null;
                api.create("/runs", new NewRun(lab.qualify(first), suite, lab.firstCases()));
            }
        }
    }

    private void registerDevices(DemoLab lab) {
        String customer = api.items("/devices/customers?lab=" + lab.id()).stream()
                .filter(account -> account.path("name").asText().equals(lab.qualify("customer")))
                .map(account -> account.path("id").asText())
                .findFirst()
                .orElse(null);
        for (JsonNode rig : api.items("/rigs")) {
            String name = rig.path("name").asText();
            int place = lab.rigs().indexOf(name);
            if (place >= 0 && rig.path("lab").asText().equals(lab.id())) {
                var declared = new Declared(
                        MANUFACTURER,
                        MODELS.getOrDefault(name, "Simulated IP router"),
                        lab.id() + "-" + (place + 1),
                        "A",
                        "1.0",
                        rig.path("declaration"));
                api.create(
                        "/devices",
                        new NewDevice(
                                lab.id(),
                                place == 0 || name.equals(DemoCampaign.RIG) ? customer : null,
                                rig.path("id").asText(),
                                declared));
            }
        }
    }

    boolean isRunning() {
        return DemoLab.ALL.stream()
                .anyMatch(lab -> !api.items("/runs?limit=1&state=running&lab=" + lab.id())
                        .isEmpty());
    }
}
