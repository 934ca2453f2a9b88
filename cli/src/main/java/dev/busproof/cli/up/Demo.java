package dev.busproof.cli.up;

import dev.busproof.embedded.PrivateFiles;
import dev.busproof.embedded.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The demo lab: one agent with two virtual rigs, and the runs that fill a new dashboard. */
final class Demo {
    private static final String LAB = "demo";
    private static final String GOOD_RIG = "demo-ip-router";
    private static final String FAULTY_RIG = "demo-faulty-router";
    private static final List<String> RIGS = List.of(GOOD_RIG, FAULTY_RIG);

    record NewLab(String id, String name) {}

    record NewRun(String rig, String suite) {}

    private final AdminApi api;

    Demo(AdminApi api) {
        this.api = api;
    }

    static List<String> rigIds() {
        return RIGS.stream().map(Demo::rigId).toList();
    }

    private static String rigId(String rig) {
        return LAB + "/" + rig;
    }

    void createLab() {
        api.create("/labs", new NewLab(LAB, "Demo lab"));
    }

    Program agent(DataFolder folder, Build build) throws IOException {
        Path home = PrivateFiles.folder(folder.home(Part.DEMO_AGENT));
        List<String> arguments =
                new ArrayList<>(List.of("-Xmx192m", "-jar", build.cliJar().toString(), "agent"));
        arguments.addAll(List.of("--lab", LAB, "--name", "demo-agent"));
        arguments.addAll(List.of("--state", home.resolve("state").toString()));
        for (String rig : RIGS) {
            arguments.addAll(List.of("--rig", writeRigFile(home, rig).toString()));
        }
        return Program.java(Part.DEMO_AGENT.subject(), home, folder.log(Part.DEMO_AGENT), arguments, api.environment());
    }

    private static Path writeRigFile(Path home, String rig) throws IOException {
        String name = rig + ".yaml";
        try (InputStream text = Objects.requireNonNull(Demo.class.getResourceAsStream(name), name)) {
            return Files.write(home.resolve(name), text.readAllBytes());
        }
    }

    /** Only the faulty rig gets work, so that the other is free for the first run of a person or a script. */
    void queueFirstRuns() {
        if (!api.hasItems("/runs?limit=1&lab=" + LAB + "&rig=" + FAULTY_RIG)) {
            api.create("/runs", new NewRun(rigId(FAULTY_RIG), "knxip"));
        }
    }

    boolean isRunning() {
        return api.hasItems("/runs?limit=1&lab=" + LAB + "&state=running");
    }
}
