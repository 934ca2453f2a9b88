package dev.busproof.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A user for each role, invited as anybody is. Their passwords are generated, and kept in a private file. */
final class DemoPeople {
    record NewPerson(
            String name,
            String fullName,
            String role,
            @Nullable String lab) {
        String user() {
            return lab == null ? name : lab + "/" + name;
        }
    }

    record Acceptance(String secret, String password) {}

    record Nothing() {}

    private final LocalApi api;
    private final Path passwords;

    DemoPeople(LocalApi api, Path passwords) {
        this.api = api;
        this.passwords = passwords;
    }

    /** Leaves alone whoever has a password already, was disabled, or is somebody else of the same name. */
    void create() throws IOException {
        Map<String, JsonNode> known = api.items("/people").stream()
                .collect(Collectors.toMap(person -> person.path("user").asText(), person -> person));
        for (NewPerson person : all()) {
            JsonNode present = known.get(person.user());
            if (present == null) {
                accept(person, api.post("/people", person));
            } else if (present.path("state").asText().equals("invited")
                    && present.path("fullName").asText().equals(person.fullName())) {
                accept(person, api.post("/people/" + present.path("id").asText() + "/invitation", new Nothing()));
            }
        }
    }

    LocalApi signIn(String user) {
        try {
            return Files.readAllLines(passwords).stream()
                    .filter(line -> line.startsWith(user + " "))
                    .findFirst()
                    .map(line ->
                            api.signedInAs(user, line.substring(user.length()).strip()))
                    .orElseThrow(() -> CommandFailure.couldNot(passwords + " has no password for " + user + "."));
        } catch (IOException problem) {
            throw CommandFailure.couldNot("Cannot read the demo's passwords: " + DataFolder.cause(problem) + ".");
        }
    }

    private static List<NewPerson> all() {
        List<NewPerson> all = new ArrayList<>(List.of(new NewPerson("reviewer", "Demo reviewer", "reviewer", null)));
        for (DemoLab lab : DemoLab.ALL) {
            for (String role : List.of("manager", "engineer", "customer")) {
                all.add(new NewPerson(role, lab.name() + " " + role, role, lab.id()));
            }
        }
        return all;
    }

    /** The file comes first, so that a start that is cut short leaves no password that nobody knows. */
    private void accept(NewPerson person, JsonNode invitation) throws IOException {
        String password = PrivateFiles.newSecret();
        List<String> lines = new ArrayList<>(Files.exists(passwords) ? Files.readAllLines(passwords) : List.of());
        lines.removeIf(line -> line.startsWith(person.user() + " "));
        lines.add("%-16s %s".formatted(person.user(), password));
        PrivateFiles.write(passwords, String.join("\n", lines) + "\n");
        api.post(
                "/invitation/acceptance",
                new Acceptance(invitation.path("secret").asText(), password));
    }
}
