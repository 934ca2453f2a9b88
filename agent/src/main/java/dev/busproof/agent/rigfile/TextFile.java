package dev.busproof.agent.rigfile;

import dev.busproof.codec.text.UserText;
import dev.busproof.engine.yaml.FileMistake;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text file however its editor encoded it. */
final class TextFile {
    static final int MAX_SIZE = 64 * 1024;

    private TextFile() {}

    static String read(Path file) {
        byte[] bytes = bytesOf(file);
        UserText content;
        try {
            content = UserText.decode(bytes);
        } catch (IllegalArgumentException e) {
            throw new FileMistake(file.toString(), String.valueOf(e.getMessage()));
        }
        // Names go into reports, so a code page is not guessed.
        if (content.guessedLine().isPresent()) {
            throw new FileMistake(
                    file.toString(),
                    content.guessedLine().getAsInt(),
                    "This line is not UTF-8 text. Save the file as UTF-8.");
        }
        return content.text();
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_SIZE + 1);
            if (bytes.length > MAX_SIZE) {
                throw new FileMistake(
                        file.toString(),
                        "The file is larger than " + MAX_SIZE / 1024 + " KiB, the limit for a rig file.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new FileMistake(file.toString(), "There is no such file.");
        } catch (AccessDeniedException e) {
            throw new FileMistake(file.toString(), "You are not allowed to read this file.");
        } catch (IOException e) {
            throw new FileMistake(file.toString(), "The file cannot be read: " + e.getMessage() + ".");
        }
    }
}
