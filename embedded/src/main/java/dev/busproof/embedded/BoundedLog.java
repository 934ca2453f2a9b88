package dev.busproof.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A log file that moves to {@code NAME.1} when it is full, so that at most two files' worth is kept. */
final class BoundedLog {
    private static final long DEFAULT_LIMIT = 5L * 1024 * 1024;

    private final Path file;
    private final long limit;

    BoundedLog(Path file) {
        this(file, DEFAULT_LIMIT);
    }

    BoundedLog(Path file, long limit) {
        this.file = file;
        this.limit = limit;
    }

    void append(String line) {
        byte[] octets = (line + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(file) && Files.size(file) + octets.length > limit) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, octets, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            // The line is dropped: a service whose output is no longer read would block.
        }
    }
}
