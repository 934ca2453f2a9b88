package dev.busproof.cli.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.PrivateFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** What an enrolled agent keeps in its state folder. With the secret it fetches its Kafka connection. */
record Enrolment(String url, String lab, String name, String secret) {
    private static final String FILE = "enrolment.json";
    private static final String KEY_FILE = "enrolment.key";
    private static final ObjectMapper JSON = new ObjectMapper();

    record Request(String code, String secret) {}

    record Answer(String lab, String name) {}

    record Proof(String secret) {}

    /**
     * The same folder and code always give the same secret. So a command that was cut off, or that is simply run again,
     * enrols the same agent, while a new code leaves a revoked secret useless.
     */
    static String secretFor(String code, Path state) {
        try {
            Files.createDirectories(state);
            String key = PrivateFiles.secret(state.resolve(KEY_FILE));
            byte[] both = (key + " " + code.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", ""))
                    .getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(both));
        } catch (IOException problem) {
            throw unwritable(state, problem);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Optional<Enrolment> keptIn(Path state) {
        Path file = state.resolve(FILE);
        try {
            Enrolment kept = JSON.readerFor(Enrolment.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(Files.readAllBytes(file));
            return Optional.ofNullable(kept);
        } catch (NoSuchFileException none) {
            return Optional.empty();
        } catch (JsonProcessingException damaged) {
            throw CommandFailure.couldNot(
                    file + " is damaged. Run the command with --code again, or ask for a new code.");
        } catch (IOException problem) {
            throw CommandFailure.couldNot("Cannot read " + file + " (" + problem + ").");
        }
    }

    void keepIn(Path state) {
        try {
            PrivateFiles.write(state.resolve(FILE), JSON.writeValueAsString(this) + "\n");
        } catch (IOException problem) {
            throw unwritable(state, problem);
        }
    }

    Enrolment at(String otherUrl) {
        return new Enrolment(otherUrl, lab, name, secret);
    }

    private static CommandFailure unwritable(Path state, IOException problem) {
        return CommandFailure.couldNot("Cannot write to the state folder " + state + " (" + problem + ").");
    }

    @Override
    public String toString() {
        return lab + "/" + name + " at " + url;
    }
}
