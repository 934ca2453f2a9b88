package dev.busproof.cli.run;

import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.codec.text.UserText;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.yaml.FileMistake;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the files that {@code --sequence} names. */
final class SequenceFiles {
    /** Room for the format's limit in characters, in any encoding. */
    private static final int MAX_SIZE = 4 * SequenceFile.MAX_CHARACTERS + 4;

    private SequenceFiles() {}

    /** @throws IllegalArgumentException naming the file and the cause */
    static List<SequenceSource> read(List<Path> paths) {
        return paths.stream()
                .flatMap(SequenceFiles::filesAt)
                .distinct()
                .limit(OwnSequences.MAX_FILES + 1L)
                .map(SequenceFiles::source)
                .toList();
    }

    private static Stream<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new FileMistake(path.toString(), "The folder holds no .yaml file.");
            }
            return files.stream();
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static SequenceSource source(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_SIZE + 1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        if (bytes.length > MAX_SIZE) {
            throw new FileMistake(
                    file.toString(),
                    "The file has more than " + SequenceFile.MAX_CHARACTERS + " characters, which is the limit.");
        }
        try {
            return new SequenceSource(
                    file.getFileName().toString(), UserText.decode(bytes).text());
        } catch (IllegalArgumentException e) {
            throw new FileMistake(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private static FileMistake unreadable(Path path, IOException cause) {
        return new FileMistake(
                path.toString(),
                cause instanceof NoSuchFileException
                        ? "There is no such file."
                        : cause instanceof AccessDeniedException
                                ? "You are not allowed to read it."
                                : "It cannot be read: " + cause.getMessage() + ".");
    }
}
